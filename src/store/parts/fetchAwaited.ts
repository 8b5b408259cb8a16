import {needs, type Part} from '../../engine/questions/parts'
import {areTogether, sentWithOf} from '../../engine/questions/together'
import type {Situation} from '../../engine/situation'
import type {Backend} from '../situation/backend'
import {fetchParts} from './fetchParts'

/** The documents that the server does not publish a draft without: those that it needs, and those that were sent together with it. */
export function fetchAwaited(backend: Backend, own: Situation): Promise<Part[]> {
  const pageId = sentWithOf(own)
  return fetchParts(backend, own.document, {
    beside: pageId,
    translationsOf: pageId,
    keeps: (part, referrer) =>
      needs(referrer, part) ||
      (part.lookup.situation !== undefined && areTogether(part.lookup.situation, own)),
  })
}

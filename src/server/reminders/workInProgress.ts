import {ATTENTION_FIELD, type ContentDocument} from '../../engine/content/document'
import {definitionsFor, typesOf} from '../../engine/definition/vocabulary'
import {placesOf} from '../../engine/definition/workflow'
import {lookUp} from '../../engine/lookUp'
import type {Situation} from '../../engine/situation'
import {pagesOf} from '../../store/api/paging'
import {
  documentAt,
  IS_NO_LOOKALIKE,
  MAY_BE_WORK,
  PUBLISHED_ID,
} from '../../store/documents/placement'
import type {RunContext} from '../run/context'

/** Every draft and release version in a workflow, and each live copy that is still on its way or needs attention. */
export async function* workInProgress({backend}: RunContext): AsyncGenerator<Situation> {
  const definitions = await backend.definitions()
  const workflows = definitions.all.flatMap(({workflow}) => workflow ?? [])
  for (const type of typesOf(workflows)) {
    const places = definitionsFor(workflows, type).flatMap(placesOf)
    const isFinal = (slug: string): boolean =>
      places.every((place) => place.slug !== slug || place.publishable)
    const pages = pagesOf<ContentDocument & {_live: ContentDocument | null}>(backend.client, {
      // A version that only unpublishes its document passes no gate, so it waits for nobody.
      filter: `_type == $type && (${MAY_BE_WORK} || ${ATTENTION_FIELD} == true) && _system.delete != true && ${IS_NO_LOOKALIKE} &&
        !defined(${documentAt('"drafts." + _id')}_id)`,
      fields: `..., "_live": ${documentAt(PUBLISHED_ID)}`,
      params: {type, finished: places.map(({slug}) => slug).filter(isFinal)},
      perspective: 'raw',
      pageSize: 100,
    })
    for await (const page of pages) {
      for (const {_live: live, ...document} of page) {
        const {situation} = lookUp(definitions, {document, live})
        if (situation) yield situation
      }
    }
  }
}

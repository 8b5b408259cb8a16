import {getPublishedId} from '@sanity/client/csm'

import {isRecord, recordsOf, textOf, type Unchecked} from '../json'
import type {ContentDocument} from './document'

/** The fields from which `titleOf` reads, for a query's projection. */
export const TITLE_FIELDS = 'title, name, headline'

/** What to call a document where Studio's own preview cannot be had. */
export function titleOf(document: Unchecked | undefined): string | undefined {
  return wordsIn(document?.title) ?? wordsIn(document?.name) ?? wordsIn(document?.headline)
}

/** Its title, or else its id. */
export function nameOf(document: ContentDocument): string {
  return titleOf(document) ?? getPublishedId(document._id)
}

/** A title may be text, rich text, or a list or an object of translations, of which the first is taken. */
function wordsIn(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.map(wordsIn).find(Boolean)
  if (!isRecord(value)) return textOf(value)
  if (Array.isArray(value.children))
    return textOf(
      recordsOf(value.children)
        .map(({text}) => (typeof text === 'string' ? text : ''))
        .join(''),
    )
  const fields = Object.entries(value).filter(
    ([name]) => !name.startsWith('_') && name !== 'language',
  )
  return wordsIn(fields.map(([, inner]) => inner))
}

import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../engine/content/document'
import {hash} from '../../engine/content/fingerprint'
import {retrying} from '../api/failure'
import {RECEIPTS_OPTIONS, RECEIPTS_TYPE} from './receipts'

// A plan limits the number of documents. So what the server still has to know of a page at rest is
// moved to a shelf: one document that holds the receipts of hundreds of pages.

export const SHELF_PREFIX = `${RECEIPTS_TYPE}.shelf.`
export const IS_SHELF = `_type == "${RECEIPTS_TYPE}" && _id in path("${SHELF_PREFIX}**")`

export interface ShelfItem {
  readonly _key: string
  /** When the document was last written. Of two items with one key, the later counts. */
  readonly at: string
  /** The document, as text, so that its fields use up none of a dataset's attributes. */
  readonly json: string
  /** The id of the page that it is about, if that was live. */
  readonly live?: string
}

export function shelfKey(id: string): string {
  return hash(id).slice(0, 24)
}

/** A receipts document that is no longer stored by itself, as it was then. */
export async function fetchShelved(
  client: SanityClient,
  id: string,
): Promise<ContentDocument | undefined> {
  const json = await retrying(() =>
    client.fetch<string | null>(
      `*[${IS_SHELF} && $key in items[]._key]{"item": items[_key == $key][0]} | order(item.at desc)[0].item.json`,
      {key: shelfKey(id)},
      {...RECEIPTS_OPTIONS, perspective: 'raw'},
    ),
  )
  return json ? JSON.parse(json) : undefined
}

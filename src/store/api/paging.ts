import type {ClientPerspective, SanityClient} from '@sanity/client'

import {retrying} from './failure'

export interface PagedQuery {
  readonly filter: string
  /** The fields to fetch. `_id` is always among them. */
  readonly fields: string
  readonly params: Readonly<Record<string, unknown>>
  readonly perspective: ClientPerspective
  readonly pageSize?: number
  readonly signal?: AbortSignal
}

/** Every match, a page at a time. Paging by id loses and repeats nothing while documents change. */
export async function* pagesOf<Row extends {_id: string}>(
  client: SanityClient,
  {filter, fields, params, perspective, pageSize = 500, signal}: PagedQuery,
): AsyncGenerator<Row[]> {
  const query = `*[(${filter}) && _id > $after] | order(_id) [0...${pageSize}] {_id, ${fields}}`
  for (let after = ''; !signal?.aborted;) {
    const options = {perspective, tag: 'workflows.page'}
    const page = await retrying(() => client.fetch<Row[]>(query, {...params, after}, options))
    yield page
    const last = page.at(-1)
    if (!last || page.length < pageSize) return
    after = last._id
  }
}

export interface Progress {
  readonly done: number
  readonly total: number
}

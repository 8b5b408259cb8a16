import type {SanityClient} from '@sanity/client'

import {TITLE_FIELDS, titleOf} from '../../engine/content/title'
import type {Choice} from '../../react/small'

// The documents that a condition on a reference can name.

const OPTIONS = {perspective: 'published', tag: 'workflows.conditions'} as const

/** More than this many have to be searched. */
export const MOST_CANDIDATES = 100

export function fetchCandidates(
  client: SanityClient,
  types: readonly string[],
  search: string,
): Promise<Choice[]> {
  const matches = search ? `&& [${TITLE_FIELDS}] match $search` : ''
  return fetchChoices(
    client,
    `*[_type in $types ${matches}] | order(coalesce(${TITLE_FIELDS})) [0...${MOST_CANDIDATES}]`,
    {types, search: `${search}*`},
  )
}

export async function fetchTitles(
  client: SanityClient,
  ids: readonly string[],
): Promise<Map<string, string>> {
  const choices = await fetchChoices(client, '*[_id in $ids]', {ids})
  return new Map(choices.map(({value, title}) => [value, title]))
}

async function fetchChoices(
  client: SanityClient,
  query: string,
  params: Record<string, unknown>,
): Promise<Choice[]> {
  const found = await client.fetch<{_id: string}[]>(
    `${query} {_id, ${TITLE_FIELDS}}`,
    params,
    OPTIONS,
  )
  return found.map((document) => ({value: document._id, title: titleOf(document) ?? document._id}))
}

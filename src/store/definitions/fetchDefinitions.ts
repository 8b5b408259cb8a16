import type {QueryParams, SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../engine/content/document'
import {ABSENCE_TYPE, DEFINITION_TYPES} from '../../engine/definition/vocabulary'
import type {Definitions} from '../../engine/lookUp'

const IS_PUBLISHED_DEFINITION =
  '_type in $types && !(_id in path("drafts.**")) && !(_id in path("versions.**"))'

/** What Studio keeps at hand. With one query and one listener for both, absences cost no request. */
export const DEFINITIONS_AND_ABSENCES = {
  query: `*[(${IS_PUBLISHED_DEFINITION}) || _type == $absence]`,
  params: {types: DEFINITION_TYPES, absence: ABSENCE_TYPE},
} as const

export interface DefinitionsAndAbsences {
  readonly definitions: Definitions
  /** As they are stored, for `readAbsences`. */
  readonly absences: readonly ContentDocument[]
}

export async function fetchDefinitions(client: SanityClient): Promise<Definitions> {
  const query = `*[${IS_PUBLISHED_DEFINITION}]`
  return definitionsIn(await fetchList(client, query, {types: DEFINITION_TYPES}))
}

export async function fetchDefinitionsAndAbsences(
  client: SanityClient,
): Promise<DefinitionsAndAbsences> {
  const {query, params} = DEFINITIONS_AND_ABSENCES
  const stored = await fetchList(client, query, params)
  return {
    definitions: await definitionsIn(stored.filter(({_type}) => _type !== ABSENCE_TYPE)),
    absences: stored.filter(({_type}) => _type === ABSENCE_TYPE),
  }
}

async function fetchList(
  client: SanityClient,
  query: string,
  params: QueryParams,
): Promise<ContentDocument[]> {
  const stored = await client.fetch<unknown>(query, params, {
    perspective: 'raw',
    tag: 'workflows.definitions',
  })
  // Taking a garbled answer for "no definitions" would open every gate.
  if (!Array.isArray(stored)) throw new Error('The query for workflow definitions returned no list')
  return stored
}

async function definitionsIn(stored: ContentDocument[]): Promise<Definitions> {
  // A Studio with no workflow yet never needs the parser.
  if (stored.length === 0) return {all: [], evaluate: () => undefined, fieldsRead: () => []}
  const {readDefinitions} = await import('./readDefinitions')
  return readDefinitions(stored)
}

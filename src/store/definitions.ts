import type {SanityClient} from '@sanity/client'

import {DEFINITION_TYPES} from '../engine/definition/vocabulary'
import type {Definitions} from '../engine/lookUp'

export const PUBLISHED_DEFINITIONS = {
  query: '*[_type in $types && !(_id in path("drafts.**")) && !(_id in path("versions.**"))]',
  params: {types: DEFINITION_TYPES},
} as const

export async function fetchDefinitions(client: SanityClient): Promise<Definitions> {
  const {query, params} = PUBLISHED_DEFINITIONS
  const stored = await client.fetch<unknown>(query, params, {
    perspective: 'raw',
    tag: 'workflows.definitions',
  })
  // Taking a garbled answer for "no definitions" would open every gate.
  if (!Array.isArray(stored)) throw new Error('The query for workflow definitions returned no list')
  // A Studio with no workflow yet never needs the parser.
  if (stored.length === 0) return {all: [], evaluate: () => undefined}
  const {readDefinitions} = await import('./readDefinitions')
  return readDefinitions(stored)
}

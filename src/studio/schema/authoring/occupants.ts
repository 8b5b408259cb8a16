import type {SanityClient} from '@sanity/client'

import type {Place, Role, Workflow} from '../../../engine/definition/workflow'
import {
  documentAt,
  IS_DRAFT,
  IS_NO_LOOKALIKE,
  IS_VERSION,
  placesQuery,
} from '../../../store/documents/placement'

export interface Occupant {
  readonly _id: string
  readonly _type: string
  readonly status: string
  readonly title?: unknown
}

/** Each copy that is being worked on: drafts, versions, and live copies that have no draft. */
const IS_WORKING_COPY = `defined(status) && coalesce(statuses[-1].workflowId, $workflow) == $workflow && ${IS_NO_LOOKALIKE} &&
  (${IS_DRAFT} || ${IS_VERSION} || !defined(${documentAt('"drafts." + _id')}_id))`
const OPTIONS = {perspective: 'raw', tag: 'workflows.occupants'} as const

export function countOccupants(
  client: SanityClient,
  workflow: Workflow,
  {key}: Place,
): Promise<number> {
  const {placeKey, params} = placesQuery(workflow)
  const query = `count(*[_type in $types && ${IS_WORKING_COPY} && ${placeKey} == $key])`
  return client.fetch(query, {...params, key}, OPTIONS)
}

/** The documents whose stage is gone. */
export function fetchStranded(client: SanityClient, workflow: Workflow): Promise<Occupant[]> {
  const {placeKey, params} = placesQuery(workflow)
  const fields =
    '_id, _type, "status": coalesce(string(status), "?"), "title": coalesce(title, name)'
  return client.fetch(
    `*[_type in $types && ${IS_WORKING_COPY} && ${placeKey} == null]{${fields}}`,
    params,
    OPTIONS,
  )
}

/** The copies on which someone is assigned in a role. */
export function countAssigned(
  client: SanityClient,
  {types}: Workflow,
  {slug}: Role,
): Promise<number> {
  return client.fetch(
    'count(*[_type in $types && $slug in assignments[].assignmentType])',
    {types, slug},
    OPTIONS,
  )
}

/** The copies whose own trail holds something that a person wrote. */
export function countWithReasons(client: SanityClient, {types}: Workflow): Promise<number> {
  return client.fetch(
    'count(*[_type in $types && count(statuses[defined(reason) || defined(note)]) > 0])',
    {types},
    OPTIONS,
  )
}

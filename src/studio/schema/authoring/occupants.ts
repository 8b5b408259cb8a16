import type {SanityClient} from '@sanity/client'

import type {Place, Workflow} from '../../../engine/definition/workflow'
import {placesQuery} from '../../../store/placement'

export interface Occupant {
  readonly _id: string
  readonly status: string
  readonly title?: unknown
}

/** Each copy that is being worked on: drafts, versions, and live copies that have no draft. */
const IS_WORKING_COPY = `defined(status) && coalesce(statuses[-1].workflowId, $workflow) == $workflow
  && (_id in path("drafts.**") || _id in path("versions.**") || !defined(*[_id == "drafts." + ^._id][0]._id))`
const OPTIONS = {perspective: 'raw', tag: 'workflows.occupants'} as const

export function countOccupants(
  client: SanityClient,
  workflow: Workflow,
  {key}: Place,
): Promise<number> {
  const {placeKey, params} = placesQuery(workflow)
  const query = `count(*[_type == $type && ${IS_WORKING_COPY} && ${placeKey} == $key])`
  return client.fetch(query, {...params, key}, OPTIONS)
}

/** The documents whose stage is gone. */
export function fetchStranded(client: SanityClient, workflow: Workflow): Promise<Occupant[]> {
  const {placeKey, params} = placesQuery(workflow)
  const fields = '_id, "status": coalesce(string(status), "?"), "title": coalesce(title, name)'
  return client.fetch(
    `*[_type == $type && ${IS_WORKING_COPY} && ${placeKey} == null]{${fields}}`,
    params,
    OPTIONS,
  )
}

import type {SanityClient} from '@sanity/client'

import {placesOf, type Workflow} from '../../../engine/definition/workflow'

/** Each copy that is being worked on: drafts, versions, and live copies that have no draft. */
const WORKING_COPIES = `*[
  _type == $type && defined(status) && coalesce(statuses[-1].workflowId, $workflowId) == $workflowId
  && (_id in path("drafts.**") || _id in path("versions.**") || !defined(*[_id == "drafts." + ^._id][0]._id))
]`
const OPTIONS = {perspective: 'raw', tag: 'workflows.occupants'} as const

function paramsOf({id, documentType}: Workflow): Record<string, string> {
  return {workflowId: id, type: documentType}
}

export function countOccupants(
  client: SanityClient,
  workflow: Workflow,
  slug: string,
): Promise<number> {
  return client.fetch(
    `count(${WORKING_COPIES}[status == $slug])`,
    {...paramsOf(workflow), slug},
    OPTIONS,
  )
}

export interface StrandedDocument {
  readonly _id: string
  readonly status: string
  readonly title?: unknown
}

/** The documents whose stage is gone. One that was only renamed is found again by its key. */
export function fetchStranded(
  client: SanityClient,
  workflow: Workflow,
): Promise<StrandedDocument[]> {
  const places = placesOf(workflow)
  return client.fetch(
    `${WORKING_COPIES}[status != "" && !(status in $slugs) && !(statuses[-1].stageKey in $keys)]{
      _id, "status": coalesce(string(status), "?"), "title": coalesce(title, name)
    }`,
    {...paramsOf(workflow), slugs: places.map(({slug}) => slug), keys: places.map(({key}) => key)},
    OPTIONS,
  )
}

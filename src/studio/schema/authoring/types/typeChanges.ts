import type {SanityClient} from '@sanity/client'

import {narrowedTo, type Workflow} from '../../../../engine/definition/workflow'
import type {Definitions} from '../../../../engine/lookUp'
import {
  documentAt,
  IS_DRAFT,
  IS_NO_LOOKALIKE,
  IS_VERSION,
  MAY_BE_WORK,
  placementOf,
} from '../../../../store/documents/placement'
import {selectionOf} from '../../../../store/documents/selection'

/** A workflow among the other definitions, as they are published or as they would be. */
export interface Rules {
  readonly definitions: Definitions
  readonly workflow: Workflow
}

/** How many copies of a type each thing would happen to. */
export type Consequences<Name extends string> = Readonly<Record<Name, number>>

const OPTIONS = {perspective: 'raw', tag: 'workflows.occupants'} as const
const IS_COPY = `_type in $types && _system.delete != true && ${IS_NO_LOOKALIKE}`
/** A schedule is judged when it is set, so no later rule holds it. */
const IS_SCHEDULED = `(${IS_VERSION} && ${documentAt('"_.releases." + string::split(_id, ".")[1]')}state == "scheduled")`

/** Work `begins` in the first stage, `resumes` where it once was, or `stays` in another workflow's round. */
export function countJoining(
  client: SanityClient,
  planned: Rules,
  type: string,
): Promise<Consequences<'begins' | 'resumes' | 'stays' | 'scheduled' | 'live'>> {
  const workflow = narrowedTo(planned.workflow, (name) => name === type)
  const {follows, archive, params} = placementOf(planned.definitions, workflow)
  const {isSelected} = selectionOf(planned.definitions, workflow)
  const work = `${IS_COPY} && (${IS_DRAFT} || ${IS_VERSION}) && !${IS_SCHEDULED}`
  const wasHere = '(statuses[-1].workflowId == $workflow)'
  return client.fetch(
    `{
      "begins": count(*[${work} && ${follows} && !${wasHere}]),
      "resumes": count(*[${work} && ${follows} && ${wasHere}]),
      "stays": count(*[${work} && !(${follows}) && ${isSelected}]),
      "scheduled": count(*[${IS_COPY} && ${IS_SCHEDULED} && ${follows}]),
      "live": count(*[${archive}])
    }`,
    params,
    OPTIONS,
  )
}

/** Work in progress is `freed` from every workflow, or `passes` to another. */
export function countLeaving(
  client: SanityClient,
  published: Rules,
  planned: Definitions,
  type: string,
): Promise<Consequences<'freed' | 'passes'>> {
  const workflow = narrowedTo(published.workflow, (name) => name === type)
  const {follows, params} = placementOf(published.definitions, workflow)
  const {selectsAny} = selectionOf(planned, workflow)
  const work = `${IS_COPY} && ${MAY_BE_WORK} && ${follows}`
  return client.fetch(
    `{"freed": count(*[${work} && !${selectsAny}]), "passes": count(*[${work} && ${selectsAny}])}`,
    params,
    OPTIONS,
  )
}

import type {Actor} from '../../engine/definition/roles'
import {definitionsFor} from '../../engine/definition/vocabulary'
import {publishRefusals} from '../../engine/gates/table'
import {takeDownGate} from '../../engine/gates/takeDown'
import {blocked, type Lookup, lookUp} from '../../engine/lookUp'
import {type Refusal, refusal, WorkflowError} from '../../engine/refusal'
import {reachedStage} from '../../engine/route'
import {type Reuse, type Situation, type Subject, withFacts} from '../../engine/situation'
import {isGatedByTasks} from '../../engine/tasks/stageTasks'
import {readTrail} from '../../engine/trail/trail'
import {errorMessage, missingGrantOf} from '../api/apiError'
import type {Backend} from './backend'
import {refusalFor} from '../api/failure'
import {fetchCopies} from '../documents/subject'

/** Not knowing whether there is a workflow is no reason to act as if there were none. */
export function definitionsUnavailable(error: unknown): Lookup {
  return blocked(
    refusalFor(error) ?? refusal('definitions-unavailable', {error: errorMessage(error)}),
  )
}

export function fetchLookup(backend: Backend, subject: Subject, reuse?: Reuse): Promise<Lookup> {
  return backend
    .definitions()
    .then((definitions) => lookUp(definitions, subject, reuse), definitionsUnavailable)
}

/** For work that makes no sense without a workflow. Rejects with a `WorkflowError` otherwise. */
export async function fetchSituation(backend: Backend, subject: Subject): Promise<Situation> {
  const lookup = await fetchLookup(backend, subject)
  if (lookup.state === 'found') return lookup.situation
  const type = subject.document._type
  throw new WorkflowError([
    lookup.state === 'blocked' ? lookup.refusal : refusal('no-workflow', {type}),
  ])
}

/** Adds the document's tasks to the facts. If they cannot be read, the gate says so. */
export async function withTasks({tasks: store}: Backend, situation: Situation): Promise<Situation> {
  const tasks = await store.read(situation).catch((error: unknown) => {
    console.warn(`The tasks of ${situation.document._id} could not be read`, error)
    return {source: 'unavailable', missingGrant: missingGrantOf(error)} as const
  })
  return withFacts(situation, {tasks})
}

/** Adds the open threads of comments to the facts. If they cannot be read, the gate says so. */
export async function withComments(
  {comments: store}: Backend,
  situation: Situation,
  isHint = false,
): Promise<Situation> {
  const comments = await store.read(situation, {isHint}).catch((error: unknown) => {
    console.warn(`The comments on ${situation.document._id} could not be read`, error)
    return {source: 'unavailable'} as const
  })
  return withFacts(situation, {comments})
}

/** Adds what the gates of a publish will ask about. */
export async function withPublishFacts(
  backend: Backend,
  found: Situation,
  isHint = false,
): Promise<Situation> {
  if (!found.position.place?.publishable) return found
  const situation = isGatedByTasks(found) ? await withTasks(backend, found) : found
  return reachedStage(found).requireResolvedComments
    ? withComments(backend, situation, isHint)
    : situation
}

/** With `reuse`, it is asked at each keystroke, and its answer is only a hint. */
export async function fetchPublishRefusals(
  backend: Backend,
  subject: Subject,
  reuse?: Reuse,
): Promise<Refusal[]> {
  const lookup = await fetchLookup(backend, subject, reuse)
  if (lookup.state === 'none') return withheldDefinitionGate(backend, subject)
  if (lookup.state === 'blocked') return [lookup.refusal]
  return publishRefusals(await withPublishFacts(backend, lookup.situation, reuse !== undefined))
}

/** To a role that may not read a definition, a query says that there is none. The trail knows better. */
export async function withheldDefinitionGate(
  backend: Backend,
  {document}: Subject,
): Promise<Refusal[]> {
  const id = readTrail(document).entries.at(-1)?.workflowId
  const {all} = await backend.definitions()
  if (id === undefined || all.some(({stored}) => stored._id === id)) return []
  const {withheld} = await fetchCopies(backend.client, [id])
  return withheld.has(id) ? [refusal('definition-withheld', {})] : []
}

/** By the live copy's own workflow, which an edit to the draft cannot change. */
export async function fetchTakeDownRefusals(
  backend: Backend,
  {live}: Subject,
  actor: Actor,
): Promise<Refusal[]> {
  if (!live) return []
  const subject = {document: live, live}
  const lookup = await fetchLookup(backend, subject)
  if (lookup.state === 'found') return takeDownGate(lookup.situation, actor)
  if (lookup.state === 'none') return withheldDefinitionGate(backend, subject)
  // A broken definition holds a page up only if it may be one that says who takes pages down.
  const known = await backend.definitions().then(
    ({all}) => definitionsFor(all, live._type),
    () => undefined,
  )
  return known?.every(({stored}) => [stored.unpublishRoles ?? []].flat().length === 0)
    ? []
    : [lookup.refusal]
}

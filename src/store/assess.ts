import {publishRefusals} from '../engine/publishing'
import {type Refusal, refusal, WorkflowError} from '../engine/refusal'
import {type Selection, selectWorkflow} from '../engine/selectWorkflow'
import {
  type Facts,
  type Reuse,
  type Situation,
  situationOf,
  type Subject,
} from '../engine/situation'
import {stageWithTasks} from '../engine/tasks/duties'
import {readTrail} from '../engine/trail/trail'
import type {Backend} from './backend'
import type {Definitions} from './definitions'
import {errorMessage, refusalFor} from './failure'
import {fetchCopies} from './subject'

/** A document, and how it stands with the workflows of its type. */
export type Assessment =
  | Exclude<Selection, {state: 'governed'}>
  | {readonly state: 'governed'; readonly situation: Situation}

export function assess(definitions: Definitions, subject: Subject, reuse?: Reuse): Assessment {
  const conditions = definitions.evaluate(subject.document)
  const selection = selectWorkflow(
    definitions.all,
    subject,
    conditions,
    definitions.evaluate,
    reuse,
  )
  if (selection.state !== 'governed') return selection
  const {workflow, successor} = selection
  return {
    state: 'governed',
    situation: situationOf(workflow, subject, {conditions, successor}, reuse),
  }
}

export function withFacts(situation: Situation, facts: Facts): Situation {
  return {...situation, facts: {...situation.facts, ...facts}}
}

/** Not knowing whether there is a workflow is no reason to act as if there were none. */
export function definitionsUnavailable(error: unknown): Assessment {
  const reason =
    refusalFor(error) ?? refusal('definitions-unavailable', {error: errorMessage(error)})
  return {state: 'blocked', refusal: reason}
}

export function fetchAssessment(
  backend: Backend,
  subject: Subject,
  reuse?: Reuse,
): Promise<Assessment> {
  return backend
    .definitions()
    .then((definitions) => assess(definitions, subject, reuse), definitionsUnavailable)
}

/** For work that makes no sense without a workflow. Rejects with a `WorkflowError` otherwise. */
export async function fetchSituation(backend: Backend, subject: Subject): Promise<Situation> {
  const assessment = await fetchAssessment(backend, subject)
  if (assessment.state === 'governed') return assessment.situation
  const type = subject.document._type
  throw new WorkflowError([
    assessment.state === 'blocked' ? assessment.refusal : refusal('no-workflow', {type}),
  ])
}

/** Adds the document's tasks to the facts. If they cannot be read, the gate says so. */
export async function withTasks({tasks: store}: Backend, situation: Situation): Promise<Situation> {
  const tasks = await store.read(situation.document._id).catch((error: unknown) => {
    console.warn(`The tasks of ${situation.document._id} could not be read`, error)
    return {source: 'unavailable'} as const
  })
  return withFacts(situation, {tasks})
}

/** Whether leaving or publishing from where the document is depends on tasks. */
export function isGatedByTasks(situation: Situation): boolean {
  return stageWithTasks(situation)?.gated === true
}

export async function fetchPublishRefusals(
  backend: Backend,
  subject: Subject,
  reuse?: Reuse,
): Promise<Refusal[]> {
  const assessment = await fetchAssessment(backend, subject, reuse)
  if (assessment.state === 'none') return withheldDefinitionGate(backend, subject)
  if (assessment.state === 'blocked') return [assessment.refusal]
  const {situation} = assessment
  const needsTasks = situation.position.place?.publishable && isGatedByTasks(situation)
  return publishRefusals(needsTasks ? await withTasks(backend, situation) : situation)
}

/** To a role that may not read a definition, a query says that there is none. The trail knows better. */
async function withheldDefinitionGate(backend: Backend, {document}: Subject): Promise<Refusal[]> {
  const id = readTrail(document).entries.at(-1)?.workflowId
  const {all} = await backend.definitions()
  if (id === undefined || all.some(({stored}) => stored._id === id)) return []
  const {withheld} = await fetchCopies(backend.client, [id])
  return withheld.has(id) ? [refusal('definition-withheld', {})] : []
}

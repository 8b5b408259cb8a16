import {hash} from '../engine/content/fingerprint'
import {roleLabels} from '../engine/definition/roles'
import {takeDownGate} from '../engine/gates/takeDown'
import {lookUp} from '../engine/lookUp'
import {type Breach, breachesOf, broken} from '../engine/questions/breaches'
import {refusal} from '../engine/refusal'
import type {Situation} from '../engine/situation'
import {fetchMembers} from '../store/people'
import {verifyRound} from '../store/verify'
import {administratorsOf} from './audience'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from './context'
import type {WorkflowViolationEvent} from './events'
import {isUnchangedSinceBefore, lastTakeDown} from './liveHistory'

export interface WorkflowWatchdogOptions {
  /** Types not to check, such as `liveEdit` types, which have no publish to gate. */
  readonly exclude?: readonly string[]
  /** The ids of the users to tell. Default: the project's administrators. */
  readonly recipients?: readonly string[]
  /** The ids of robots that may write entries in people's names, as the notifier's own token may. */
  readonly trustedRobots?: readonly string[]
}

/** Checks a live copy. It only ever reports: nothing here writes to a document. */
export async function violationOf(
  context: RunContext,
  situation: Situation,
  {exclude = [], recipients, trustedRobots = []}: WorkflowWatchdogOptions,
): Promise<WorkflowViolationEvent | undefined> {
  const {document, workflow} = situation
  if (exclude.includes(document._type)) return undefined

  const people = await context.people()
  const breaches = breachesOf(situation, (userId) => people.find(({id}) => id === userId))
  breaches.push(...(await forgeriesIn(context, situation, trustedRobots)))
  if (breaches.length === 0) return undefined
  if (breaches.every(({entry}) => !entry) && (await isUnchangedSinceBefore(context, situation)))
    return undefined

  // The same content with the same faults is the same violation, however often it is seen.
  const identity = [situation.fingerprint(), ...breaches.map(({refusal}) => refusal.cause)]
  return {
    type: 'violation',
    id: `${document._id}/${hash(identity.join())}/violation`,
    recipients: recipientsOf(people, recipients ?? administratorsOf(people)),
    document: documentRef(context, document),
    workflow: workflowRef(workflow),
    breaches,
  }
}

async function forgeriesIn(
  context: RunContext,
  situation: Situation,
  trustedRobots: readonly string[],
): Promise<Breach[]> {
  if (situation.trail.entries.length === 0) return []
  const [people, ownId] = await Promise.all([context.people(), context.ownId()])
  const trust = {
    trusted: [ownId, ...trustedRobots],
    nameOf: (id: string) => personRef(people, id).name,
  }
  const {state, faults} = await verifyRound(context.backend.client, situation, trust)
  if (state === 'not-verified') context.unverified.push(documentRef(context, situation.document))
  return faults.map((fault) => broken(fault.refusal, fault.entry))
}

/** Checks who removed a live copy. Sanity itself runs a schedule, and is no member. */
export async function takeDownViolationOf(
  context: RunContext,
  id: string,
  {exclude = [], recipients}: WorkflowWatchdogOptions,
): Promise<WorkflowViolationEvent | undefined> {
  const definitions = await context.backend.definitions()
  if (!definitions.all.some(({workflow}) => workflow?.unpublishRoles.length)) return undefined
  const {live, by} = (await lastTakeDown(context, id)) ?? {}
  const situation =
    live && !exclude.includes(live._type)
      ? lookUp(definitions, {document: live, live}).situation
      : undefined
  if (!by || !situation?.workflow.unpublishRoles.length) return undefined
  const member = (await fetchMembers(context.backend.client)).find((one) => one.id === by.author)
  if (!member || takeDownGate(situation, member).length === 0) return undefined

  const {workflow, document} = situation
  const people = await context.people()
  const details = {
    user: personRef(people, by.author).name,
    time: by.timestamp,
    roles: roleLabels(workflow, workflow.unpublishRoles),
  }
  return {
    type: 'violation',
    id: `${id}/${hash(by.id)}/violation`,
    recipients: recipientsOf(people, recipients ?? administratorsOf(people)),
    document: documentRef(context, document),
    workflow: workflowRef(workflow),
    breaches: [{kind: 'taken-down', refusal: refusal('taken-down', details)}],
  }
}

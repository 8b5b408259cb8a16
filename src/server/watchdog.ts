import {breachesOf} from '../engine/questions/breaches'
import {hash} from '../engine/content/fingerprint'
import type {Situation} from '../engine/situation'
import type {WorkflowViolationEvent} from './events'
import {documentRef, recipientsOf, type RunContext, workflowRef} from './context'

export interface WorkflowWatchdogOptions {
  /** Types not to check, such as `liveEdit` types, which have no publish to gate. */
  readonly exclude?: readonly string[]
  /** The ids of the users to tell. Default: the project's administrators. */
  readonly recipients?: readonly string[]
}

/** Checks a live copy. It only ever reports: nothing here writes to a document. */
export async function violationOf(
  context: RunContext,
  situation: Situation,
  {exclude = [], recipients}: WorkflowWatchdogOptions,
): Promise<WorkflowViolationEvent | undefined> {
  const {document, workflow} = situation
  const predates = Date.parse(String(document._updatedAt)) < Date.parse(workflow.createdAt ?? '')
  if (predates || exclude.includes(document._type)) return undefined

  const people = await context.people()
  const breaches = breachesOf(situation, (userId) => people.find(({id}) => id === userId))
  if (breaches.length === 0) return undefined

  const administrators = people.filter(({projectRoles}) => projectRoles.includes('administrator'))
  // The same content with the same faults is the same violation, however often it is seen.
  const identity = [situation.fingerprint(), ...breaches.map(({refusal}) => refusal.cause)]
  return {
    type: 'violation',
    id: `${document._id}/${hash(identity.join())}/violation`,
    recipients: recipientsOf(people, recipients ?? administrators.map(({id}) => id)),
    document: documentRef(context, document),
    workflow: workflowRef(workflow),
    breaches,
  }
}

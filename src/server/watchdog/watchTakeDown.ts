import {hash} from '../../engine/content/fingerprint'
import {type Actor, canPublish, roleLabels} from '../../engine/definition/roles'
import {takeDownGate} from '../../engine/gates/takeDown'
import {type Definitions, lookUp} from '../../engine/lookUp'
import {refusal} from '../../engine/refusal'
import type {Situation} from '../../engine/situation'
import {readTrail} from '../../engine/trail/trail'
import {documentRef, personRef, type RunContext, workflowRef} from '../run/context'
import {lastLiveWrite} from './lastLiveWrite'
import {recipientsFor, type Report, type WorkflowWatchdogOptions} from './report'

/** Checks who removed a live copy. Sanity itself runs a schedule, and is no member. */
export async function watchTakeDown(
  context: RunContext,
  id: string,
  options: WorkflowWatchdogOptions,
): Promise<Report> {
  const definitions = await context.backend.definitions()
  if (!definitions.all.some(({workflow}) => workflow?.unpublishRoles.length)) return {}
  const {
    moment,
    judgedSince = '',
    result,
  } = await lastLiveWrite(context.backend.client, id, () => true)
  const live = moment?.before.get(id)
  if (!moment || !live || result || options.exclude?.includes(live._type)) return {}

  const forbids = (rules: Definitions, actor: Actor): Situation | undefined => {
    const {situation} = lookUp(rules, {document: live, live})
    return situation && takeDownGate(situation, actor).length > 0 ? situation : undefined
  }
  const member = (await context.roster()).members.find((one) => one.id === moment.author)
  // Someone who could not have done it today has lost a role since.
  const hadTheseRoles =
    member && canPublish(member) && !(member.hasChanged && member.since > judgedSince)
  const situation = hadTheseRoles && forbids(definitions, member)
  if (!situation) return {}
  const {versions, isComplete} = await context.rulesSince(
    judgedSince,
    live._type,
    readTrail(live).entries.at(-1)?.workflowId,
  )
  if (!isComplete || !versions.every((rules) => forbids(rules, member))) return {}

  const {workflow} = situation
  const details = {
    user: personRef(await context.people(), moment.author).name,
    time: moment.timestamp,
    roles: roleLabels(workflow, workflow.unpublishRoles),
  }
  return {
    violation: {
      type: 'violation',
      id: `${id}/${hash(moment.id)}/violation`,
      recipients: await recipientsFor(context, options),
      document: documentRef(context, live),
      workflow: workflowRef(workflow),
      breaches: [{kind: 'taken-down', refusal: refusal('taken-down', details)}],
    },
  }
}

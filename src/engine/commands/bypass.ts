import {fingerprintOf} from '../content/fingerprint'
import {type Actor, holdsAnyRole, roleLabels} from '../definition/roles'
import {markGate} from '../gates/mark'
import {offRampGate} from '../gates/role'
import {successorGate} from '../gates/successor'
import {publishRefusals} from '../gates/table'
import {refusal, type Refusal} from '../refusal'
import {reachedStage} from '../route'
import type {Situation} from '../situation'
import type {Decide} from './command'
import {granted, refused, unless} from './decision'
import {newArrival} from './newEntry'
import {reasonRefusals} from './reason'

/** It is a round of its own, which ends at once in the nearest stage that can publish. */
export const bypass: Decide<'bypass'> = (situation, {reason}, context) => {
  const {workflow, position} = situation
  const ends = workflow.stages.filter(({publishable}) => publishable)
  const to = ends.find(({index}) => index >= reachedStage(situation).index) ?? ends.at(-1)
  if (!to) return refused(refusal('no-publishable-stage', {}))
  const isNeeded =
    position.place !== to || publishRefusals(situation).some(({code}) => code !== 'live-changed')
  const refusals = [
    ...bypassRefusals(situation, context.actor),
    ...offRampGate(situation, context.actor),
    ...markGate(situation),
    ...successorGate(situation),
    ...(isNeeded ? [] : [refusal('nothing-to-do', {})]),
    ...reasonRefusals(reason),
  ]
  return unless(refusals, () => {
    const fields = {
      event: 'bypass',
      reason,
      signOff: true,
      fingerprint: fingerprintOf(situation.document, workflow.ignoreFields, situation.digests),
    } as const
    return granted(situation, newArrival(situation, context, to, fields))
  })
}

export function bypassRefusals({workflow}: Situation, actor: Actor): Refusal[] {
  if (holdsAnyRole(workflow, actor, workflow.bypassRoles)) return []
  const roles = roleLabels(workflow, workflow.bypassRoles)
  return [roles.length > 0 ? refusal('role-to-bypass', {roles}) : refusal('no-bypass', {})]
}

import {type Actor, isAdmitted, roleLabels} from '../definition/roles'
import type {Place, Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'
import type {Move} from './gate'

/** Only a stage's roles take a document into it. A resubmission does not ask them twice. */
export function roleGate(situation: Situation, stage: Stage, {actor, resumesAt}: Move): Refusal[] {
  const wasEntered = stage.index <= resumesAt && !situation.round.waysIn.has(stage)
  return wasEntered ? [] : roleRefusals(situation, stage, actor, 'role-to-enter')
}

/** Only an off-ramp's roles take a document out of it, by a move, a restart or a discard. */
export function offRampGate(situation: Situation, actor: Actor): Refusal[] {
  const {place} = situation.position
  return place?.kind === 'offRamp' ? roleRefusals(situation, place, actor, 'role-to-leave') : []
}

export function roleRefusals(
  {workflow}: Situation,
  {allowedRoles, label}: Place,
  actor: Actor,
  cause: 'role-to-enter' | 'role-to-leave',
): Refusal[] {
  if (isAdmitted(workflow, actor, allowedRoles)) return []
  return [refusal(cause, {roles: roleLabels(workflow, allowedRoles), stage: label})]
}

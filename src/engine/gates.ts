import {approversOf} from './approvals'
import type {Place, Stage} from './definition/workflow'
import {describeLiveChange, liveChangeOf} from './liveChanges'
import {owedStages} from './owed'
import {type Refusal, refusal} from './refusal'
import {type Actor, holdsAnyRole, isAdmitted, roleLabels} from './roles'
import type {Situation} from './situation'
import {blockingDuties} from './tasks/duties'
import {signOffOf} from './trail/round'

// A gate is a function from facts to the reasons why it is shut. No reason means that it is open.

export function tasksGate(situation: Situation, stage: Stage): Refusal[] {
  const blocking = blockingDuties(situation, stage)
  if (blocking.length === 0) return []
  if (blocking.some(({state}) => state === 'unreadable')) {
    return [refusal('tasks-unavailable', {stage: stage.label})]
  }
  const total = stage.tasks.filter(({required}) => required).length
  return [refusal('tasks-open', {stage: stage.label, open: blocking.length, total})]
}

export function overrideGate({workflow}: Situation, stage: Stage, actor: Actor): Refusal[] {
  if (holdsAnyRole(workflow, actor, stage.overrideRoles)) return []
  const roles = roleLabels(workflow, stage.overrideRoles)
  return roles.length > 0
    ? [refusal('role-to-override', {roles, stage: stage.label})]
    : [refusal('no-override', {stage: stage.label})]
}

export function quorumGate(situation: Situation, stage: Stage): Refusal[] {
  const given = approversOf(situation, stage).length
  const required = stage.requiredApprovals
  if (given >= required) return []
  return [refusal('approvals-missing', {stage: stage.label, given, required})]
}

export function roleGate(
  {workflow}: Situation,
  place: Place,
  actor: Actor,
  cause: 'role-to-enter' | 'role-to-leave' = 'role-to-enter',
): Refusal[] {
  if (isAdmitted(workflow, actor, place.allowedRoles)) return []
  return [refusal(cause, {roles: roleLabels(workflow, place.allowedRoles), stage: place.label})]
}

export function validityGate({facts}: Situation, stage: Stage): Refusal[] {
  return stage.requireValid && facts.invalid
    ? [refusal('invalid-document', {stage: stage.label})]
    : []
}

export function owedStagesGate(situation: Situation): Refusal[] {
  return owedStages(situation).map((owed) => owed.refusal)
}

export function signOffGate({workflow, round, fingerprint}: Situation): Refusal[] {
  if (!workflow.reviewEdits) return []
  const signed = signOffOf(round)?.fingerprint
  if (signed === undefined) return [refusal('never-signed-off', {})]
  return signed === fingerprint() ? [] : [refusal('changed-since-approval', {})]
}

/** Without `reviewEdits`, a live copy that has moved on is only worth a warning. */
export function liveCopyGate(situation: Situation): Refusal[] {
  const change = situation.workflow.reviewEdits ? liveChangeOf(situation) : undefined
  return change ? [describeLiveChange(change)] : []
}

export function successorGate({facts}: Situation): Refusal[] {
  return facts.successor ? [refusal('other-workflow', {title: facts.successor.title})] : []
}

/** Appending to a field that is not a list would mean overwriting it. */
export function listGate({document}: Situation, field: 'statuses' | 'assignments'): Refusal[] {
  return Array.isArray(document[field] ?? []) ? [] : [refusal('damaged-field', {field})]
}

import {type Actor, holdsAnyRole, roleLabels} from '../definition/roles'
import type {Place, Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'
import {blockingTasks} from '../tasks/stageTasks'
import type {Move} from './gate'

/** A stage that requires its tasks is left once they are done, or overridden. */
export function tasksGate(situation: Situation, stage: Stage, move?: Move): Refusal[] {
  const blocking = blockingTasks(situation, stage)
  if (blocking.length === 0) return []
  if (move?.override) return overrideRefusals(situation, stage, move.actor)
  if (blocking.some(({state}) => state === 'unreadable')) {
    return [whyUnreadable(situation, stage)]
  }
  const total = stage.tasks.filter(({required}) => required).length
  const details = {stage: stage.label, count: blocking.length, open: blocking.length, total}
  return [refusal('tasks-open', details)]
}

export function whyUnreadable({facts: {tasks}}: Situation, {label: stage}: Place): Refusal {
  const grant = tasks?.source === 'unavailable' && tasks.missingGrant
  return grant ? refusal('tasks-withheld', {stage, grant}) : refusal('tasks-unavailable', {stage})
}

export function overrideRefusals({workflow}: Situation, stage: Stage, actor: Actor): Refusal[] {
  if (holdsAnyRole(workflow, actor, stage.overrideRoles)) return []
  const roles = roleLabels(workflow, stage.overrideRoles)
  return roles.length > 0
    ? [refusal('role-to-override', {roles, stage: stage.label})]
    : [refusal('no-override', {stage: stage.label})]
}

/** Tasks and comments, which people settle outside the trail. */
export function isOverridable({code}: Refusal): boolean {
  return code === 'tasks-open' || code === 'tasks-unavailable' || code === 'comments-open'
}

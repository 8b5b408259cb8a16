import {holdsAnyRole, roleLabels} from '../definition/roles'
import type {Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'
import {isOverridden} from '../tasks/stageTasks'
import type {Move} from './gate'

/** A stage with `requireResolvedComments` is left once no thread on this copy is known to be open, or by an override. */
export function commentsGate(situation: Situation, stage: Stage, move?: Move): Refusal[] {
  if (!isHeldByComments(situation, stage)) return []
  const {workflow, facts} = situation
  const details = {stage: stage.label}
  if (move?.override && stage.overrideRoles.length > 0) {
    const roles = roleLabels(workflow, stage.overrideRoles)
    return holdsAnyRole(workflow, move.actor, stage.overrideRoles)
      ? []
      : [refusal('role-to-pass-comments', {...details, roles})]
  }
  const {source = 'unavailable'} = facts.comments ?? {}
  return source === 'comments'
    ? [refusal('comments-open', {...details, count: openThreadsOf(situation).length})]
    : [refusal(`comments-${source}`, details)]
}

export function isHeldByComments(situation: Situation, stage: Stage): boolean {
  const isClear =
    situation.facts.comments?.source === 'comments' && openThreadsOf(situation).length === 0
  return stage.requireResolvedComments && !isClear && !isOverridden(situation, stage)
}

/** The ids of those that are known. */
export function openThreadsOf({facts: {comments}}: Situation): readonly string[] {
  return comments?.source === 'comments' ? comments.open : []
}

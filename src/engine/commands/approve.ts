import {approverRolesOf} from '../definition/roles'
import {hasApproved, reviewRefusals} from '../gates/approvals'
import {openThreadsOf} from '../gates/comments'
import {refusal, type Refusal} from '../refusal'
import {nextStage} from '../route'
import {after} from '../situation'
import {isOwnSubmission} from '../trail/round'
import type {DecideInPlace} from './command'
import {andThen, granted, refused, unless} from './decision'
import {moveForward} from './moveForward'
import {newEntry} from './newEntry'

export const approve: DecideInPlace<'approve'> = (situation, command, context, place) => {
  if (place.kind !== 'stage' || place.requiredApprovals === 0) {
    return refused(refusal('no-review-here', {stage: place.label}))
  }
  const {reason, advance, note, assignees} = command
  const refusals: Refusal[] = hasApproved(situation, place, context.actor)
    ? [refusal('already-approved', {})]
    : reviewRefusals(situation, place, context.actor)
  // Nobody approves their own submission through an agent.
  const principal = context.onBehalfOf
  if (principal && isOwnSubmission(situation.round, place, principal))
    refusals.push(refusal('self-approval', {}))
  const approval = unless(refusals, () => {
    const roles =
      place.approverRoles.length > 0
        ? approverRolesOf(situation.workflow, place, context.actor)
        : undefined
    const openThreads =
      (place.requireResolvedComments && openThreadsOf(situation).length) || undefined
    const fields = {
      event: 'approve',
      reason,
      roles,
      openThreads,
      fingerprint: situation.fingerprint(),
    } as const
    return granted(situation, newEntry(situation, context, place, fields))
  })

  const next = approval.ok && advance && nextStage(after(situation, approval.change.entries))
  if (!next) return approval
  return andThen(situation, approval, (approved) =>
    moveForward(approved, {note, assignees}, context, place, next),
  )
}

import {type Actor, holdsAnyRole, isAdmitted} from '../definition/roles'
import {isReviewStage, type Workflow} from '../definition/workflow'
import {refusal} from '../refusal'
import {unseenBypasses} from '../trail/attention'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newEntry} from './newEntry'

export const acknowledge: DecideInPlace<'acknowledge'> = (situation, {reason}, context, place) => {
  const unseen = unseenBypasses(situation.trail.entries)
  if (unseen.length === 0) return refused(refusal('nothing-to-do', {}))
  const theirs = unseen.find(({completedBy}) => completedBy.userId !== context.actor.id)
  if (!theirs || !overseesBypasses(situation.workflow, context.actor))
    return refused(refusal('second-person', {}))
  return granted(
    situation,
    newEntry(situation, context, place, {event: 'acknowledge', reason, itemKey: theirs._key}),
  )
}

/** Those whose review a bypass skips, and the others who could have made it. With no reviewers, all who edit. */
export function overseesBypasses(workflow: Workflow, actor: Actor): boolean {
  const reviews = workflow.stages.filter(isReviewStage)
  const isReviewer =
    reviews.length === 0 ||
    reviews.some(({approverRoles}) => isAdmitted(workflow, actor, approverRoles))
  return (
    (isReviewer && !actor.projectRoles.includes('viewer')) ||
    holdsAnyRole(workflow, actor, workflow.bypassRoles)
  )
}

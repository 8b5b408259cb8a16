import {type Actor, canEdit, holdsAnyRole, isAdministrator, isAdmitted} from '../definition/roles'
import {isReviewStage, type Workflow} from '../definition/workflow'
import {bypassesToSee} from '../questions/secondLook'
import {refusal} from '../refusal'
import type {TrailEntry} from '../trail/entry'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newEntry} from './newEntry'

export const acknowledge: DecideInPlace<'acknowledge'> = (situation, {reason}, context, place) => {
  const {workflow, facts} = situation
  const {actor} = context
  const unseen = bypassesToSee(situation)
  if (unseen.length === 0) return refused(refusal('nothing-to-do', {}))
  const theirs = unseen.find(
    (bypass) =>
      (bypass.completedBy.userId !== actor.id && overseesBypasses(workflow, actor)) ||
      overseersOf(workflow, bypass, facts.members ?? []).some(({id}) => id === actor.id),
  )
  if (!theirs) return refused(refusal('second-person', {}))
  return granted(
    situation,
    newEntry(situation, context, place, {event: 'acknowledge', reason, itemKey: theirs._key}),
  )
}

/**
 * Who can mark a bypass as seen. Where no member oversees it, that falls to `escalateTo`, then to the
 * administrators, then to anyone who edits, and in a project of one to its author.
 */
export function overseersOf<Person extends Actor>(
  workflow: Workflow,
  {completedBy}: TrailEntry,
  people: readonly Person[],
): Person[] {
  const editors = people.filter((person) => canEdit(person) && !person.isRobot)
  const others = editors.filter(({id}) => id !== completedBy.userId)
  const escalateTo = workflow.stages.flatMap((stage) => stage.escalateTo)
  const circles = [
    others.filter((person) => overseesBypasses(workflow, person)),
    others.filter((person) => holdsAnyRole(workflow, person, escalateTo)),
    others.filter(isAdministrator),
    others,
  ]
  return circles.find((circle) => circle.length > 0) ?? editors
}

/** Those whose review a bypass skips, and the others who could have made it. With no reviewers, all who edit. */
function overseesBypasses(workflow: Workflow, actor: Actor): boolean {
  const reviews = workflow.stages.filter(isReviewStage)
  const isReviewer =
    reviews.length === 0 ||
    reviews.some(({approverRoles}) => isAdmitted(workflow, actor, approverRoles))
  return (
    (isReviewer && !actor.projectRoles.includes('viewer')) ||
    holdsAnyRole(workflow, actor, workflow.bypassRoles)
  )
}

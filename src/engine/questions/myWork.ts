import {isDraftId} from '@sanity/client/csm'

import {allAssignees} from '../content/assignments'
import {type Actor, canPublish, holdsAnyRole, isAdministrator} from '../definition/roles'
import type {Stage, Workflow} from '../definition/workflow'
import {approversOf, hasQuorum, isNeededFrom, isOutOfApprovers} from '../gates/approvals'
import {nextStage} from '../route'
import type {Situation} from '../situation'
import {isApproved} from './approved'
import {obstacles, preview} from './preview'
import {ACKNOWLEDGE_STEP, moveTo, type Step, TAKE_DOWN_STEPS} from './steps'
import {isKeptFromPublishing, takenDown} from './takenDown'

export type WorkList =
  | 'take-down'
  | 'unreviewed'
  | 'stuck'
  | 'approval'
  | 'confirm'
  | 'move'
  | 'publish'
  | 'sent-back'
  | 'assigned'
  | 'submitted'

/** A document goes on the one list of My work that asks most of the person, who stands in for those `covered`. */
export function workListOf(
  situation: Situation,
  actor: Actor,
  covered: readonly string[] = [],
): WorkList | undefined {
  const {document, position, round} = situation
  const {place} = position
  const isOwn = (id: string): boolean => id === actor.id || covered.includes(id)
  if (obstacles(situation, {type: 'declineUnpublishing'}, actor).length === 0) return 'take-down'
  if (preview(situation, {type: 'acknowledge'}, actor).ok) return 'unreviewed'
  if (place?.kind !== 'stage' || (place.publishable && situation.live?._id === document._id))
    return undefined
  if (isNeededFrom(situation, place, actor) && preview(situation, {type: 'approve'}, actor).ok)
    return 'approval'
  if (preview(situation, {type: 'confirm'}, actor).ok) return 'confirm'
  if (canPublish(actor) && awaitsPublishing(situation)) return 'publish'
  if (awaitsMoveBy(situation, place, actor)) return 'move'
  if (round.request?.askedOf.some(isOwn)) return 'sent-back'
  if (place.publishable && takenDown(situation)) return undefined
  if (round.submitters.has(actor.id) && place.index > 0) return 'submitted'
  return allAssignees(document).some(isOwn) ? 'assigned' : undefined
}

/** Whether a review falls to this person, because too few of those who could approve it are there. */
export function isEscalatedTo(
  situation: Situation,
  actor: Actor,
  people: readonly Actor[],
): boolean {
  const {place} = situation.position
  const present = people.filter(({away}) => !away)
  return (
    place?.kind === 'stage' &&
    present.length < people.length &&
    oversees(situation.workflow, place, actor) &&
    !hasQuorum(situation, place) &&
    isOutOfApprovers(situation, place, present)
  )
}

export function oversees(workflow: Workflow, {escalateTo}: Stage, actor: Actor): boolean {
  return isAdministrator(actor) || holdsAnyRole(workflow, actor, escalateTo)
}

/** What a row of a list offers, apart from answering a review. */
export function stepsIn(list: WorkList, situation: Situation): readonly Step[] {
  if (list === 'unreviewed') return [ACKNOWLEDGE_STEP]
  if (list === 'take-down') return TAKE_DOWN_STEPS
  const next = list === 'move' ? nextStage(situation) : undefined
  return next ? [moveTo(next)] : []
}

/** Its review is complete, but whoever completed it did not move it on. */
function awaitsMoveBy(situation: Situation, stage: Stage, actor: Actor): boolean {
  const next = stage.requiredApprovals > 0 && !stage.publishable && nextStage(situation)
  // Open comments are theirs to see to as well.
  if (
    !next ||
    obstacles(situation, moveTo(next).command, actor).some(({code}) => code !== 'comments-open')
  )
    return false
  return (
    next.allowedRoles.length > 0 ||
    situation.round.submitters.has(actor.id) ||
    approversOf(situation, stage).includes(actor.id)
  )
}

/** A draft that has been signed off as it is. A version waits for its release instead. */
export function awaitsPublishing(situation: Situation): boolean {
  const {
    document,
    position: {place},
  } = situation
  if (
    place?.kind !== 'stage' ||
    !place.publishable ||
    place.index === 0 ||
    !isDraftId(document._id) ||
    isKeptFromPublishing(situation)
  )
    return false
  return isApproved(situation)
}

/** Whether where a document stands depends on its content, which a list would rather not fetch. */
export function dependsOnContent({workflow, position: {place}, round}: Situation): boolean {
  if (place?.kind !== 'stage') return false
  return (
    place.confirmEdits ||
    (place.publishable && workflow.reviewEdits) ||
    round.approvals.some((approval) => approval.place === place)
  )
}

import {isDraftId} from '@sanity/client/csm'

import {allAssignees} from '../content/assignments'
import {type Actor, canPublish} from '../definition/roles'
import type {Stage} from '../definition/workflow'
import {approversOf, hasQuorum} from '../gates/approvals'
import {needsConfirming} from '../gates/confirmation'
import {needsReview} from '../gates/signOff'
import {nextStage} from '../route'
import {isBypassed, type Situation} from '../situation'
import {obstacles, preview} from './preview'
import {ACKNOWLEDGE_STEP, moveTo, type Step, TAKE_DOWN_STEPS} from './steps'

export type WorkList =
  | 'take-down'
  | 'unreviewed'
  | 'approval'
  | 'confirm'
  | 'move'
  | 'publish'
  | 'sent-back'
  | 'assigned'
  | 'submitted'

/** A document goes on the one list of My work that asks most of the person. */
export function workListOf(situation: Situation, actor: Actor): WorkList | undefined {
  const {document, position, round} = situation
  const {place} = position
  if (obstacles(situation, {type: 'declineUnpublishing'}, actor).length === 0) return 'take-down'
  if (preview(situation, {type: 'acknowledge'}, actor).ok) return 'unreviewed'
  if (place?.kind !== 'stage' || (place.publishable && situation.live?._id === document._id))
    return undefined
  if (!hasQuorum(situation, place) && preview(situation, {type: 'approve'}, actor).ok)
    return 'approval'
  if (preview(situation, {type: 'confirm'}, actor).ok) return 'confirm'
  if (canPublish(actor) && awaitsPublishing(situation)) return 'publish'
  if (awaitsMoveBy(situation, place, actor)) return 'move'
  if (round.request?.askedOf.includes(actor.id)) return 'sent-back'
  if (round.submitters.has(actor.id) && place.index > 0) return 'submitted'
  return allAssignees(document).includes(actor.id) ? 'assigned' : undefined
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
  if (!next || !preview(situation, moveTo(next).command, actor).ok) return false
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
    !isDraftId(document._id)
  )
    return false
  const isReviewed =
    hasQuorum(situation, place) && !needsConfirming(situation, place) && !needsReview(situation)
  return isReviewed || isBypassed(situation)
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

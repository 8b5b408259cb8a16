import {isPublishedId} from '@sanity/client/csm'

import type {Command} from '../commands/command'
import {type Actor, holdsAnyRole} from '../definition/roles'
import {isReviewStage, type Place} from '../definition/workflow'
import {hasQuorum} from '../gates/approvals'
import {waysBack} from '../gates/owed'
import {needsReview} from '../gates/signOff'
import {takeDownGate} from '../gates/takeDown'
import {changeRequest, nextStage, returnStage} from '../route'
import {after, isBypassed, isSignedOff, isUnsigned, type Situation} from '../situation'
import {destinationOf, obstacles, preview} from './preview'

/** A command that a button offers. */
export interface Step {
  readonly kind:
    | 'move'
    | 'resubmit'
    | 'approve'
    | 'approve-and-move'
    | 'confirm'
    | 'send-back'
    | 'return'
    | 'review-again'
    | 'restart'
    | 'new-round'
    | 'request-changes'
    | 'withdraw-submission'
    | 'withdraw-approval'
    | 'ask-again'
    | 'override'
    | 'overwrite'
    | 'recheck'
    | 'bypass'
    | 'with-note'
    | 'acknowledge'
    | 'request-unpublishing'
    | 'decline-unpublishing'
    | 'take-down'
  readonly command: Command
  /** Where it leads, if it is a step along the path or off it. */
  readonly to?: Place
  /** Publishing is the obvious thing, and this step comes second. */
  readonly optional?: boolean
}

/** The obvious thing for a person to do next with a document. */
export function nextStep(situation: Situation, actor: Actor): Step | undefined {
  const {workflow, facts} = situation
  const {place} = situation.position
  const restart = {type: 'restart'} as const

  if (!place || facts.successor) {
    return {kind: 'restart', command: restart, to: (facts.successor ?? workflow).stages[0]}
  }
  const optional = place.publishable
  if (place.kind === 'offRamp') return {...moveTo(returnStage(situation)), kind: 'return', optional}
  if (needsReview(situation)) {
    const to = destinationOf(situation, restart, actor) ?? workflow.stages[0]
    return {kind: 'review-again', command: restart, to}
  }

  if (isBypassed(situation) && place.publishable) return undefined
  const [wayBack] = waysBack(situation, actor)
  if (wayBack) return {...moveTo(wayBack), kind: 'send-back'}

  if (preview(situation, {type: 'confirm'}, actor).ok)
    return {kind: 'confirm', command: {type: 'confirm'}, to: place}

  const next = nextStage(situation)
  const approval = !hasQuorum(situation, place) && preview(situation, {type: 'approve'}, actor)
  if (approval && approval.ok) {
    const approved = after(situation, approval.change.entries)
    // In a stage that can publish, moving on would take Publish away.
    return next && !place.publishable && preview(approved, moveTo(next).command, actor).ok
      ? {kind: 'approve-and-move', command: {type: 'approve', advance: true}, to: next}
      : {kind: 'approve', command: {type: 'approve'}, to: place}
  }
  return next && {...moveTo(next), kind: changeRequest(situation) ? 'resubmit' : 'move', optional}
}

export function moveTo(to: Place): Step {
  return {kind: 'move', command: {type: 'move', to: to.slug}, to}
}

/** For content as it was approved. Changed content is sent for review again by the next step. */
export function newRoundStep(situation: Situation): Step | undefined {
  const isOffered =
    situation.position.place?.kind === 'stage' && isSignedOff(situation) && !isUnsigned(situation)
  return isOffered
    ? {kind: 'new-round', command: {type: 'restart'}, to: situation.workflow.stages[0]}
    : undefined
}

export function requestChangesStep({position: {place}}: Situation): Step | undefined {
  const isOffered = place?.kind === 'stage' && place.index > 0 && isReviewStage(place)
  return isOffered ? {kind: 'request-changes', command: {type: 'requestChanges'}} : undefined
}

/** Elsewhere an override is part of the move. Publishing has no dialog to offer it in. */
export function overrideStep({position: {place}}: Situation): Step | undefined {
  return place?.publishable ? {kind: 'override', command: {type: 'override'}} : undefined
}

/** A submission or an approval, with room for a note and an attachment. An empty reason asks for that. */
export function withNoteStep(step: Step | undefined): Step | undefined {
  const takesNote = step && ['move', 'resubmit', 'approve', 'approve-and-move'].includes(step.kind)
  return takesNote
    ? {...step, kind: 'with-note', command: {...step.command, reason: ''}}
    : undefined
}

const BYPASS: Step = {kind: 'bypass', command: {type: 'bypass'}}
const REQUEST_UNPUBLISHING: Step = {
  kind: 'request-unpublishing',
  command: {type: 'requestUnpublishing'},
}

/** The way past the rules that is open to this person, if any is. Others are not shown it. */
export function exceptionStep(
  kind: 'bypass' | 'request-unpublishing',
  situation: Situation,
  actor: Actor,
): Step | undefined {
  const {document, workflow} = situation
  const [step, isOffered] =
    kind === 'bypass'
      ? [
          BYPASS,
          holdsAnyRole(workflow, actor, workflow.bypassRoles) && !isPublishedId(document._id),
        ]
      : [REQUEST_UNPUBLISHING, takeDownGate(situation, actor).length > 0]
  return isOffered && obstacles(situation, step.command, actor).length === 0 ? step : undefined
}

export const ACKNOWLEDGE_STEP: Step = {kind: 'acknowledge', command: {type: 'acknowledge'}}
export const TAKE_DOWN_STEPS: readonly Step[] = [
  {kind: 'decline-unpublishing', command: {type: 'declineUnpublishing'}},
  {kind: 'take-down', command: {type: 'takeDown'}},
]

export const OVERWRITE_STEP: Step = {kind: 'overwrite', command: {type: 'overwrite'}}
export const RECHECK_STEP: Step = {kind: 'recheck', command: {type: 'recheck'}}

/** The last approval that is needed also moves the document on, from whichever screen it comes. */
export function withAdvance(situation: Situation, command: Command, actor: Actor): Command {
  const step = command.type === 'approve' ? nextStep(situation, actor) : undefined
  return step?.kind === 'approve-and-move' ? step.command : command
}

import type {Actor} from '../definition/roles'
import type {Stage} from '../definition/workflow'
import type {GateName, Refusal} from '../refusal'
import {reachedStage} from '../route'
import {isBypassed, type Situation} from '../situation'
import {approvalsGate} from './approvals'
import {commentsGate} from './comments'
import {confirmationGate} from './confirmation'
import {damageGate} from './damage'
import type {Gate, Move} from './gate'
import {liveCopyGate, staleCopyGate} from './liveCopy'
import {lockedCopyGate, lockGate} from './lock'
import {markGate} from './mark'
import {owedGate, owedSinceSignOffGate} from './owed'
import {offRampGate, roleGate} from './role'
import {signOffGate} from './signOff'
import {stageGate} from './stage'
import {successorGate} from './successor'
import {requestGate, takeDownGate} from './takeDown'
import {tasksGate} from './tasks'
import {validityGate} from './validity'

/**
 * Every gate, and when it is asked. Refusals come in this order. A command that is no move forward
 * asks what concerns it by itself, as leaving an off-ramp asks `offRampGate`.
 */
const TABLE: Record<GateName, Gate> = {
  stage: {publishing: stageGate},
  damage: {publishing: damageGate},
  mark: {publishing: markGate},
  successor: {publishing: successorGate},
  signOff: {publishing: signOffGate},
  role: {entering: roleGate, discarding: offRampGate},
  approvals: {leaving: approvalsGate},
  confirmation: {leaving: confirmationGate},
  owed: {signingOff: owedGate, publishing: owedSinceSignOffGate},
  validity: {entering: validityGate},
  tasks: {leaving: tasksGate},
  comments: {leaving: commentsGate},
  takeDown: {unpublishing: takeDownGate, discarding: requestGate},
  lock: {editing: lockGate, discarding: lockedCopyGate},
  liveCopy: {replacingLive: liveCopyGate, unpublishing: staleCopyGate},
}

function ask(question: (gate: Gate) => Refusal[] | undefined): Refusal[] {
  return Object.values(TABLE).flatMap((gate) => question(gate) ?? [])
}

/** Why a move forward cannot leave and enter these stages. */
export function moveRefusals(
  situation: Situation,
  move: Move,
  way: {leaves: readonly Stage[]; enters: readonly Stage[]; signsOff: boolean},
): Refusal[] {
  return ask(({entering, leaving, signingOff}) => [
    ...way.leaves.flatMap((stage) => leaving?.(situation, stage, move) ?? []),
    ...way.enters.flatMap((stage) => entering?.(situation, stage, move) ?? []),
    ...((way.signsOff && situation.workflow.reviewEdits && signingOff?.(situation)) || []),
  ])
}

/** Why the document cannot be published, scheduled or released. */
export function publishRefusals(situation: Situation): Refusal[] {
  const {workflow, position} = situation
  // Until it is somewhere that can publish, there is no more to say.
  if (!position.place?.publishable) return stageGate(situation)
  // An off-ramp that can publish is no way past the gates of a stage that can.
  const stage = reachedStage(situation)
  const leavesStage =
    (stage === position.place || (stage.publishable && workflow.reviewEdits)) &&
    !isBypassed(situation)
  return [
    ...ask(({publishing}) => publishing?.(situation)),
    ...(leavesStage ? ask(({leaving}) => leaving?.(situation, stage)) : []),
    ...ask(({replacingLive}) => replacingLive?.(situation)),
  ]
}

export function unpublishRefusals(situation: Situation, actor: Actor): Refusal[] {
  return ask(({unpublishing}) => unpublishing?.(situation, actor))
}

/** Why this person cannot discard or delete this copy. */
export function discardRefusals(situation: Situation, actor: Actor): Refusal[] {
  return ask(({discarding}) => discarding?.(situation, actor))
}

/** Why this person cannot change these top-level fields. */
export function editRefusals(
  situation: Situation,
  actor: Actor,
  fields: readonly string[],
): Refusal[] {
  return ask(({editing}) => editing?.(situation, actor, fields))
}

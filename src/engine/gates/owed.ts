import {shortfallOf} from '../definition/quorum'
import {type Actor, isAdmitted, roleLabels} from '../definition/roles'
import type {Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import {applies, reachedStage} from '../route'
import {isBypassed, isUnsigned, type Situation} from '../situation'
import {approversBehind, type Exemption} from '../trail/round'
import {needsConfirming} from './confirmation'

/** A stage that the document has reached or left, and that this content has not passed. */
interface OwedStage {
  readonly stage: Stage
  readonly refusal: Refusal
  /** Someone with one of its roles has to move the document there. */
  readonly needsAdmission: boolean
}

/** Content is signed off only when it has passed every stage behind it. */
export function owedGate(situation: Situation): Refusal[] {
  return owedStages(situation).map((owed) => owed.refusal)
}

/** Content that has to begin again owes every stage, which needs no saying. */
export function owedSinceSignOffGate(situation: Situation): Refusal[] {
  if (isBypassed(situation)) return []
  return owedGate(situation).filter(({cause}) => cause === 'stage-missed' || !isUnsigned(situation))
}

/** Earliest first. */
function owedStages(situation: Situation): OwedStage[] {
  if (!situation.position.place) return []
  const reached = reachedStage(situation)
  return situation.workflow.stages.slice(0, reached.index + 1).flatMap((stage) => {
    if (!applies(situation, stage)) return []
    const needsAdmission =
      stage.allowedRoles.length > 0 && hasLapsed(situation, situation.round.waysIn.get(stage))
    const roles = needsAdmission ? roleLabels(situation.workflow, stage.allowedRoles) : undefined
    const reason =
      (stage === reached ? undefined : whyNotLeft(situation, stage)) ??
      (roles && refusal('not-admitted', {roles, stage: stage.label}))
    return reason ? {stage, refusal: reason, needsAdmission} : []
  })
}

/** Where this person can take the document to make up for those. `forwardOnly` allows it. */
export function waysBack(situation: Situation, actor: Actor): Stage[] {
  const {workflow, position} = situation
  // Content that is not signed off, where it should be, is sent for review again instead.
  const startsOver = position.place?.publishable && isUnsigned(situation)
  return owedStages(situation)
    .filter((owed) => !startsOver || owed.refusal.cause === 'stage-missed')
    .map(({stage, needsAdmission}) => {
      const canAdmit = stage !== position.place && isAdmitted(workflow, actor, stage.allowedRoles)
      if (!needsAdmission || canAdmit) return stage
      const before = workflow.stages.slice(0, stage.index)
      return before.findLast((earlier) => applies(situation, earlier)) ?? workflow.stages[0]
    })
}

function whyNotLeft(situation: Situation, stage: Stage): Refusal | undefined {
  const {workflow, round, fingerprint} = situation
  const exemption = round.waysOut.get(stage)
  const details = {stage: stage.label}
  if (exemption?.kind === 'skipped') return refusal('stage-missed', details)
  if (!workflow.reviewEdits) return undefined

  const {gated, tasks} = stage
  if (gated && tasks.some(({required}) => required) && hasLapsed(situation, exemption)) {
    return refusal('stage-owed', details)
  }
  const isVoid = shortfallOf(stage, approversBehind(round, stage, fingerprint())) > 0
  if (isVoid) return refusal('approvals-void', details)
  const isSettled = stage.allowLaterEdits || (exemption && !hasLapsed(situation, exemption))
  return !isSettled && needsConfirming(situation, stage)
    ? refusal('stage-owed', details)
    : undefined
}

/** For a stage that applies. One that was skipped holds for no content. */
function hasLapsed({fingerprint}: Situation, exemption: Exemption | undefined): boolean {
  return exemption !== undefined && exemption.fingerprint !== fingerprint()
}

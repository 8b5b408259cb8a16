import type {Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'

/** A stage with `confirmEdits` is left only with content that one of its submitters has seen. */
export function confirmationGate(situation: Situation, stage: Stage): Refusal[] {
  return needsConfirming(situation, stage)
    ? [refusal('edits-unconfirmed', {stage: stage.label})]
    : []
}

export function needsConfirming(situation: Situation, stage: Stage): boolean {
  if (!stage.confirmEdits || stage.index === 0) return false
  const confirmers = confirmersOf(situation, stage)
  return !situation.round.seen.some(
    ({userId, fingerprint}) =>
      confirmers.includes(userId) && fingerprint === situation.fingerprint(),
  )
}

/** Those who put the document up for this stage's review. */
export function confirmersOf({round}: Situation, stage: Stage): string[] {
  return [...round.submitters].filter(([, from]) => from < stage.index).map(([userId]) => userId)
}

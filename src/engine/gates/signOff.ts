import {type Refusal, refusal} from '../refusal'
import {isUnsigned, type Situation} from '../situation'
import {signOffOf} from '../trail/round'

/** Under `reviewEdits`, only the content that was signed off is published. */
export function signOffGate(situation: Situation): Refusal[] {
  if (!isUnsigned(situation)) return []
  const wasSigned = signOffOf(situation.round)?.fingerprint !== undefined
  return [refusal(wasSigned ? 'changed-since-approval' : 'never-signed-off', {})]
}

/** The document is in a stage that could publish it, but not with this content. */
export function needsReview(situation: Situation): boolean {
  const {place} = situation.position
  return place?.kind === 'stage' && place.publishable && isUnsigned(situation)
}

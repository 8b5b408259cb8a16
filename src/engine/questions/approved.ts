import {hasQuorum} from '../gates/approvals'
import {needsConfirming} from '../gates/confirmation'
import {isBypassed, isUnsigned, type Situation} from '../situation'

/** This content is through its review, or was let past it. Tasks and comments may still hold it. */
export function isApproved(situation: Situation): boolean {
  const {place} = situation.position
  if (!place?.publishable) return false
  const isAnswered =
    place.kind !== 'stage' || (hasQuorum(situation, place) && !needsConfirming(situation, place))
  return (isAnswered && !isUnsigned(situation)) || isBypassed(situation)
}

/** Whether `isApproved` needs the whole document, where otherwise its place is enough. */
export function approvalDependsOnContent({workflow, position: {place}}: Situation): boolean {
  if (!place?.publishable) return false
  return (
    workflow.reviewEdits ||
    (place.kind === 'stage' && (place.requiredApprovals > 0 || place.confirmEdits))
  )
}

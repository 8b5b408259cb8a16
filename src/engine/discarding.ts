import {isPublishedId} from './document'
import {roleGate} from './gates'
import {lockingStage} from './lock'
import {type Refusal, refusal} from './refusal'
import type {Actor} from './roles'
import type {Situation} from './situation'

/** Why this person cannot drop this copy: that would undo locked content, or lift an off-ramp. */
export function discardRefusals(situation: Situation, actor: Actor): Refusal[] {
  const {place} = situation.position
  if (place?.kind === 'offRamp') return roleGate(situation, place, actor, 'role-to-leave')
  const stage = isPublishedId(situation.document._id) ? undefined : lockingStage(situation, actor)
  return stage ? [refusal('locked', {stage: stage.label})] : []
}

import type {OffRamp, Place, Stage} from '../../engine/definition/workflow'
import {destinationOf, obstacles} from '../../engine/nextStep'
import type {Refusal} from '../../engine/refusal'
import type {Actor} from '../../engine/roles'
import type {Situation} from '../../engine/situation'
import type {Intent} from './intent'
import {isOnlyTasks} from './isOnlyTasks'

/** What a person has to see or say before their intent is carried out. */
export type Prompt =
  | {readonly kind: 'none'}
  | {readonly kind: 'refused'; readonly refusals: readonly Refusal[]}
  | {
      readonly kind: 'gated'
      readonly place: Place
      readonly refusals: readonly Refusal[]
      readonly mayOverride: boolean
    }
  | {readonly kind: 'confirm'; readonly to: Stage}
  | {readonly kind: 'off-ramp'; readonly to: OffRamp}
  | {readonly kind: 'overwrite'}
  | {readonly kind: 'request-changes'; readonly from: Stage}

/** With `confirms`, even a move that needs no confirmation asks for one. */
export function promptFor(
  situation: Situation,
  intent: Intent,
  actor: Actor,
  confirms = false,
): Prompt {
  if (intent.type === 'repairTasks') return {kind: 'none'}
  const {place} = situation.position
  const refusals = obstacles(situation, intent, actor)

  if (place && intent.type === 'move' && isOnlyTasks(refusals)) {
    const mayOverride = obstacles(situation, {...intent, override: true}, actor).length === 0
    return {kind: 'gated', place, refusals, mayOverride}
  }
  if (refusals.length > 0) return {kind: 'refused', refusals}
  if (place && intent.type === 'override')
    return {kind: 'gated', place, refusals, mayOverride: true}
  if (intent.type === 'overwrite') return {kind: 'overwrite'}
  if (place?.kind === 'stage' && intent.type === 'requestChanges') {
    return {kind: 'request-changes', from: place}
  }

  const to = destinationOf(situation, intent, actor)
  if (to?.kind === 'offRamp') return {kind: 'off-ramp', to}
  const hasNews = to && to.guidance.length + to.tasks.length > 0
  return to && (hasNews || confirms) ? {kind: 'confirm', to} : {kind: 'none'}
}

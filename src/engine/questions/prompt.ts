import type {Command} from '../commands/command'
import type {Actor} from '../definition/roles'
import type {OffRamp, Place, Stage} from '../definition/workflow'
import {isOverridable} from '../gates/tasks'
import type {Refusal} from '../refusal'
import type {Situation} from '../situation'
import {destinationOf, obstacles, preview} from './preview'

/** What a person has to see or say before their command is sent. */
export type Prompt =
  | {readonly kind: 'refused'; readonly refusals: readonly Refusal[]}
  | {
      readonly kind: 'gated'
      readonly place: Place
      readonly refusals: readonly Refusal[]
      readonly mayOverride: boolean
    }
  | {readonly kind: 'confirm'; readonly to: Stage}
  | {readonly kind: 'off-ramp'; readonly to: OffRamp; readonly unpublishes: boolean}
  | {readonly kind: 'overwrite'}
  /** Any other command that takes a reason. */
  | {readonly kind: 'reason'}
  | {readonly kind: 'take-down'}
  /** An approval that its giver wants to say something with. */
  | {readonly kind: 'note'}
  | {readonly kind: 'request-changes'; readonly stages: readonly Stage[]}

/** With `confirms`, even a move that needs no confirmation asks for one. */
export function promptFor(
  situation: Situation,
  command: Command,
  actor: Actor,
  confirms = false,
): Prompt | undefined {
  const {place} = situation.position
  const refusals = obstacles(situation, command, actor)

  if (refusals.length > 0) {
    if (!place || command.type !== 'move' || !refusals.every(isOverridable)) {
      return {kind: 'refused', refusals}
    }
    const mayOverride = obstacles(situation, {...command, override: true}, actor).length === 0
    return {kind: 'gated', place, refusals, mayOverride}
  }
  if (place && command.type === 'override')
    return {kind: 'gated', place, refusals, mayOverride: true}
  if (command.type === 'overwrite') return {kind: 'overwrite'}
  if (command.type === 'takeDown') return {kind: 'take-down'}
  if (place?.kind === 'stage' && command.type === 'requestChanges') {
    return {kind: 'request-changes', stages: situation.workflow.stages.slice(0, place.index)}
  }

  const to = destinationOf(situation, command, actor)
  if (to?.kind === 'offRamp') {
    return {kind: 'off-ramp', to, unpublishes: to.unpublishOnEntry && Boolean(situation.live)}
  }
  if (!preview(situation, command, actor).ok) return {kind: 'reason'}
  if (!to && confirms && command.type === 'approve') return {kind: 'note'}
  return to && (to.guidance.length + to.tasks.length > 0 || confirms)
    ? {kind: 'confirm', to}
    : undefined
}

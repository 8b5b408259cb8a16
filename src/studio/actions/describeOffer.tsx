import type {DocumentActionDescription} from 'sanity'

import type {Command} from '../../engine/commands/command'
import {isReviewStage, type Place} from '../../engine/definition/workflow'
import {nextStep, obstacles, offersNewRound} from '../../engine/nextStep'
import {PlaceIcon} from '../../react/PlaceIcon'
import {catalogText, type Text} from '../../react/text'
import {isOnlyTasks} from '../commands/isOnlyTasks'
import type {PaneView} from '../document/PaneView'
import {PANE_STRINGS} from '../document/strings'
import {wordRefusals} from '../i18n/translate'
import type {Governed} from '../live/useStanding'

/** Which of the workflow's actions this is. */
export type Slot =
  | {readonly kind: 'step'; readonly optional: boolean}
  | {readonly kind: 'request-changes' | 'new-round'}
  | {readonly kind: 'off-ramp'; readonly documentType: string; readonly index: number}

/** A command that an action puts on offer. */
interface Offer {
  readonly command: Command
  readonly label: string
  readonly hint?: string
  /** Lends the action its icon and colour. */
  readonly to?: Place
}

/** The engine decides whether an offer is enabled, and what its tooltip says when it is not. */
export function describeOffer(
  slot: Slot,
  {standing, hindrance, desk, translate}: PaneView,
): DocumentActionDescription | null {
  if (standing.state !== 'governed' || hindrance === 'not-editable' || hindrance === 'scheduled')
    return null
  const text = catalogText(PANE_STRINGS, translate)
  const offer = offerIn(slot, standing, text)
  if (!offer) return null

  const {situation, actor} = standing
  const {command, label, hint, to} = offer
  const refusals = obstacles(situation, command, actor)
  const refusal = isOnlyTasks(refusals) ? '' : wordRefusals(translate, refusals)
  const objection = hindrance ? text(`hindrance.${hindrance}`) : refusal
  const color = to?.kind === 'stage' ? to.color : undefined
  return {
    label,
    title: objection || hint,
    icon: <PlaceIcon name={to ? (to.icon ?? 'arrow-right') : 'undo'} style={{color}} />,
    tone: to?.kind === 'offRamp' ? to.tone : 'default',
    disabled: objection !== '' || desk.pending.length > 0,
    onHandle: () => desk.ask(command, situation),
    dialog: desk.dialogs ? {type: 'custom', component: desk.dialogs} : undefined,
  }
}

function offerIn(
  slot: Slot,
  {situation, actor}: Governed,
  text: Text<typeof PANE_STRINGS>,
): Offer | undefined {
  const {workflow, position} = situation
  const {place} = position
  switch (slot.kind) {
    case 'step': {
      const step = nextStep(situation, actor)
      if (step?.optional !== slot.optional) return undefined
      const {kind, command, to} = step
      const stage = to.label
      return {
        command,
        to,
        label: text(`step.${kind}`, {stage}),
        hint: text(`step.${kind}.hint`, {stage}),
      }
    }
    case 'request-changes':
      if (place?.kind !== 'stage' || place.index === 0 || !isReviewStage(place)) return undefined
      return {command: {type: 'requestChanges'}, label: text('step.request-changes')}
    case 'new-round': {
      if (!offersNewRound(situation)) return undefined
      const hint = text('step.new-round.hint', {stage: workflow.stages[0].label})
      return {command: {type: 'restart'}, label: text('step.new-round'), hint}
    }
    case 'off-ramp': {
      const to = workflow.offRamps[slot.index]
      if (!to || to === place || workflow.documentType !== slot.documentType) return undefined
      return {command: {type: 'move', to: to.slug}, label: text('step.move', {stage: to.label}), to}
    }
  }
}

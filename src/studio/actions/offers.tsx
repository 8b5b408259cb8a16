import type {DocumentActionComponent, DocumentActionDescription} from 'sanity'

import type {Command} from '../../engine/commands/command'
import {isReviewStage, type Place} from '../../engine/definition/workflow'
import {nextStep, obstacles} from '../../engine/nextStep'
import {PlaceIcon} from '../../react/PlaceIcon'
import {isOnlyTasks} from '../commands/promptFor'
import {useDesk} from '../document/desk'
import {PANE_STRINGS} from '../document/strings'
import {useHindrance, usePaneStanding} from '../document/usePane'
import {useText, useTranslate, wordRefusals} from '../i18n/translate'
import type {Governed} from '../live/useStanding'
import type {Text} from '../../react/text'

/** A command that an action puts on offer. */
interface Offer {
  readonly command: Command
  readonly label: string
  readonly hint?: string
  /** Lends the action its icon and colour. */
  readonly to?: Place
}

type Offering = (standing: Governed, text: Text<typeof PANE_STRINGS>) => Offer | undefined

/** The engine decides whether an offer is enabled, and what its tooltip says when it is not. */
function useOffer(offering: Offering): DocumentActionDescription | null {
  const standing = usePaneStanding()
  const hindrance = useHindrance()
  const translate = useTranslate()
  const text = useText(PANE_STRINGS)
  const {ask, pending, dialogs} = useDesk()
  if (standing.state !== 'governed') return null
  if (hindrance === 'not-editable' || hindrance === 'scheduled') return null
  const offer = offering(standing, text)
  if (!offer) return null

  const {situation, actor} = standing
  const {command, label, hint, to} = offer
  const refusals = obstacles(situation, command, actor)
  const isRefused = refusals.length > 0 && !isOnlyTasks(refusals)
  return {
    label,
    title: hindrance
      ? text(`hindrance.${hindrance}`)
      : isRefused
        ? wordRefusals(translate, refusals)
        : hint,
    icon: <PlaceIcon name={to?.icon ?? (to ? 'arrow-right' : 'undo')} style={iconStyle(to)} />,
    tone: to?.kind === 'offRamp' ? to.tone : 'default',
    disabled: hindrance !== undefined || isRefused || pending.length > 0,
    onHandle: () => ask(command, situation),
    dialog: dialogs ? {type: 'custom', component: dialogs} : undefined,
  }
}

function iconStyle(to: Place | undefined): {color: string} | undefined {
  return to?.kind === 'stage' && to.color ? {color: to.color} : undefined
}

function stepOffering(optional: boolean): Offering {
  return ({situation, actor}, text) => {
    const step = nextStep(situation, actor)
    if (step?.optional !== optional) return undefined
    const {kind, command, to} = step
    const stage = to.label
    return {
      command,
      to,
      label: text(`step.${kind}`, {stage}),
      hint: text(`step.${kind}.hint`, {stage}),
    }
  }
}

/** The next step, in the place of Publish. It is absent where publishing is the next step. */
export function useStepAction(): DocumentActionDescription | null {
  return useOffer(stepOffering(false))
}

/** The way on from a stage that can publish. It comes after Publish. */
export function useOptionalStepAction(): DocumentActionDescription | null {
  return useOffer(stepOffering(true))
}

export function useRequestChangesAction(): DocumentActionDescription | null {
  return useOffer(({situation: {position}}, text) =>
    position.place?.kind === 'stage' && position.place.index > 0 && isReviewStage(position.place)
      ? {command: {type: 'requestChanges'}, label: text('step.request-changes')}
      : undefined,
  )
}

/**
 * An action for the off-ramp at one position in a type's workflow, which is absent when there is
 * none. Actions are listed before definitions load, so each possible off-ramp has a slot.
 */
export function createWorkflowOffRampSlotAction(
  documentType: string,
  slotIndex: number,
): DocumentActionComponent {
  return function useOffRampAction() {
    return useOffer(({situation: {workflow, position}}, text) => {
      const to = workflow.documentType === documentType ? workflow.offRamps[slotIndex] : undefined
      if (!to || to === position.place) return undefined
      return {command: {type: 'move', to: to.slug}, label: text('step.move', {stage: to.label}), to}
    })
  }
}

import type {DocumentActionDescription} from 'sanity'

import type {Actor} from '../../engine/definition/roles'
import type {Lookup} from '../../engine/lookUp'
import {whyDisabled} from '../../engine/questions/preview'
import {
  exceptionStep,
  moveTo,
  newRoundStep,
  nextStep,
  requestChangesStep,
  type Step,
} from '../../engine/questions/steps'
import {type Refusal, refusal} from '../../engine/refusal'
import {reachedStage} from '../../engine/route'
import type {Situation} from '../../engine/situation'
import {isOwnSubmission} from '../../engine/trail/round'
import {readableOn} from '../../react/color'
import {PlaceIcon} from '../../react/PlaceIcon'
import {catalogText} from '../../react/text'
import {wordStep} from '../document/stepWords'
import {PANE_STRINGS} from '../document/strings'
import {wordRefusals} from '../i18n/refusals'
import type {Asker} from './asker'
import type {CommandQueue} from './useCommandQueue'

/** Which of the workflow's actions this is. */
export type Slot =
  | {readonly kind: 'next'; readonly optional: boolean}
  | {readonly kind: 'request-changes' | 'new-round' | 'bypass' | 'request-unpublishing'}
  | {readonly kind: 'off-ramp'; readonly documentType: string; readonly index: number}

const ICONS: Partial<Record<Step['kind'], string>> = {
  'bypass': 'warning-outline',
  'request-unpublishing': 'unpublish',
}

/** The engine decides whether a step is enabled, and what its tooltip says when it is not. */
export function describeStep(
  slot: Slot,
  view: Asker & {readonly lookup: Lookup | undefined; readonly queue: CommandQueue},
): DocumentActionDescription | null {
  const {lookup, actor, readOnlyReason, queue, translate} = view
  const situation = lookup?.situation
  const step = situation && stepIn(slot, situation, actor)
  if (!step || readOnlyReason === 'not-editable' || readOnlyReason === 'scheduled') return null

  const {label, hint} = wordStep(translate, step)
  const objection = readOnlyReason
    ? catalogText(PANE_STRINGS, translate)(`hindrance.${readOnlyReason}`)
    : wordRefusals(translate, whyGrey(situation, step, actor))
  const to = step.kind === 'new-round' ? undefined : step.to
  const color = to?.kind === 'stage' ? to.color : undefined
  return {
    label,
    title: objection || hint,
    icon: (
      <PlaceIcon
        name={to ? (to.icon ?? 'arrow-right') : (ICONS[step.kind] ?? 'undo')}
        style={
          color
            ? {color, background: readableOn(color), borderRadius: '50%', scale: 0.85}
            : undefined
        }
      />
    ),
    tone: to?.kind === 'offRamp' ? to.tone : step.kind === 'bypass' ? 'critical' : 'default',
    disabled: objection !== '' || queue.pending.length > 0,
    onHandle: () => queue.ask(step.command),
    dialog: queue.dialogs ? {type: 'custom', component: queue.dialogs} : undefined,
  }
}

/** A submitter who is told of a missing approval is also told why they cannot give it. */
function whyGrey(situation: Situation, {command}: Step, actor: Actor): readonly Refusal[] {
  const refusals = whyDisabled(situation, command, actor)
  const isOthers =
    refusals.some(({code}) => code === 'approvals-missing') &&
    isOwnSubmission(situation.round, reachedStage(situation), actor.id)
  return isOthers ? [...refusals, refusal('self-approval', {})] : refusals
}

function stepIn(slot: Slot, situation: Situation, actor: Actor): Step | undefined {
  const {workflow, position} = situation
  switch (slot.kind) {
    case 'next': {
      const step = nextStep(situation, actor)
      return Boolean(step?.optional) === slot.optional ? step : undefined
    }
    case 'request-changes':
      return requestChangesStep(situation)
    case 'new-round':
      return newRoundStep(situation)
    case 'bypass':
    case 'request-unpublishing':
      return exceptionStep(slot.kind, situation, actor)
    case 'off-ramp': {
      const to = situation.document._type === slot.documentType && workflow.offRamps[slot.index]
      return to && to !== position.place ? moveTo(to) : undefined
    }
  }
}

import type {Place} from '../../engine/definition/workflow'
import type {Step} from '../../engine/questions/steps'
import {textIn} from '../../engine/wording'
import {catalogText, type Translate} from '../../react/text'
import {PANEL_STRINGS} from './panel/strings'
import {STEP_STRINGS} from './stepStrings'

/** These began as the panel's own buttons, and translations know them by those keys. */
const OF_PANEL = [
  'withdraw-submission',
  'withdraw-approval',
  'ask-again',
  'override',
  'overwrite',
] as const

function isOfPanel(kind: Step['kind']): kind is (typeof OF_PANEL)[number] {
  return OF_PANEL.some((one) => one === kind)
}

export function wordStep(translate: Translate, {kind, to}: Step): {label: string; hint?: string} {
  const key = isOfPanel(kind) ? (`panel.${kind}` as const) : (`step.${kind}` as const)
  const details = {stage: to?.label ?? ''}
  const hint = to?.kind === 'offRamp' ? undefined : textIn(STEP_STRINGS, `${key}.hint`)
  return {
    label: translate(key, STEP_STRINGS[key], details),
    hint: hint && translate(`${key}.hint`, hint, details),
  }
}

export function wordNewRound(translate: Translate, place: Place): string {
  const key =
    place.kind === 'stage' && place.index > 0
      ? 'panel.move-new-round-yours'
      : 'panel.move-new-round'
  return catalogText(PANEL_STRINGS, translate)(key, {stage: place.label})
}

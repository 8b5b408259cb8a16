import type {ReactNode} from 'react'

import {exceptionStep} from '../../../engine/questions/steps'
import {useText} from '../../i18n/translate'
import type {Controls} from './controls'
import {Section} from './Section'
import {StepButton} from './StepButton'
import {PANEL_STRINGS} from './strings'

/** The way past the review. It comes last, and apart from the usual steps. */
export function Bypass(controls: Controls): ReactNode {
  const text = useText(PANEL_STRINGS)
  const step = exceptionStep('bypass', controls.situation, controls.actor)
  if (!step || controls.readOnlyReason) return null
  return (
    <Section
      buttons={<StepButton controls={controls} mode="bleed" step={step} tone="critical" />}
      title={text('panel.bypass')}
    />
  )
}

import type {ReactNode} from 'react'

import {whyDisabled} from '../../../engine/questions/preview'
import type {Step} from '../../../engine/questions/steps'
import {SmallButton} from '../../../react/small'
import {wordStep} from '../stepWords'
import type {Controls} from './controls'

/** A button that is there only for those whom the engine would let through. */
export function StepButton({
  controls,
  step,
}: {
  controls: Controls
  step: Step | undefined
}): ReactNode {
  const {situation, actor, readOnlyReason, queue, translate} = controls
  if (!step || readOnlyReason || whyDisabled(situation, step.command, actor).length > 0) return null
  return (
    <SmallButton
      disabled={queue.pending.length > 0}
      onClick={() => queue.ask(step.command)}
      text={wordStep(translate, step).label}
    />
  )
}

import type {ButtonProps} from '@sanity/ui'
import type {ReactNode} from 'react'

import {whyDisabled} from '../../../engine/questions/preview'
import type {Step} from '../../../engine/questions/steps'
import {SmallButton} from '../../../react/small'
import {wordStep} from '../stepWords'
import type {Controls} from './controls'

interface StepButtonProps extends Pick<ButtonProps, 'mode' | 'tone'> {
  controls: Controls
  step: Step | undefined
}

/** A button that is there only for those whom the engine would let through. */
export function StepButton({controls, step, ...look}: StepButtonProps): ReactNode {
  const {situation, actor, readOnlyReason, queue, translate} = controls
  if (!step || readOnlyReason || whyDisabled(situation, step.command, actor).length > 0) return null
  return (
    <SmallButton
      {...look}
      disabled={queue.pending.length > 0}
      onClick={() => queue.ask(step.command)}
      text={wordStep(translate, step).label}
    />
  )
}

import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'

/** A document is published only from a stage or an off-ramp that allows it. */
export function stageGate({workflow, position}: Situation): Refusal[] {
  if (position.place?.publishable) return []
  const stage = position.state === 'stranded' ? position.slug : position.place.label
  const stages = workflow.stages.filter(({publishable}) => publishable).map(({label}) => label)
  return [
    stages.length > 0
      ? refusal('stage-not-publishable', {stages, stage})
      : refusal('no-publishable-stage', {}),
    ...(position.state === 'stranded' ? [refusal('stranded', {slug: stage})] : []),
  ]
}

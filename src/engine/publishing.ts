import type {Place} from './definition/workflow'
import {
  earlierQuorumsGate,
  listGate,
  missedStagesGate,
  quorumGate,
  signOffGate,
  successorGate,
  tasksGate,
} from './gates'
import {type Refusal, refusal} from './refusal'
import {returnStage} from './route'
import type {Situation} from './situation'

/** Every reason why the document cannot be published, scheduled or released. */
export function publishRefusals(situation: Situation): Refusal[] {
  const {position} = situation
  if (position.state === 'stranded') {
    return [notPublishable(situation, position.slug), refusal('stranded', {slug: position.slug})]
  }
  const {place} = position
  if (!place.publishable) return [notPublishable(situation, place.label)]
  return [
    ...listGate(situation, 'statuses'),
    ...successorGate(situation),
    ...reviewGate(situation, place),
    ...missedStagesGate(situation),
    ...(place.kind === 'stage' ? quorumGate(situation, place) : []),
    ...(place.kind === 'stage' ? tasksGate(situation, place) : []),
  ]
}

/** The document is somewhere that could publish it, but not with this content. */
export function needsReview(situation: Situation): boolean {
  const {place} = situation.position
  return place?.kind === 'stage' && place.publishable && signOffGate(situation).length > 0
}

/**
 * A sign-off vouches only for the quorums that were behind it. Later stages may have approved
 * other content, and an off-ramp may have been taken before they approved any.
 */
function reviewGate(situation: Situation, place: Place): Refusal[] {
  const unsigned = signOffGate(situation)
  if (!situation.workflow.reviewEdits || unsigned.length > 0) return unsigned
  const left = place.kind === 'offRamp' ? returnStage(situation) : undefined
  return [
    ...earlierQuorumsGate(situation),
    ...(left?.publishable ? quorumGate(situation, left) : []),
  ]
}

function notPublishable({workflow}: Situation, stage: string): Refusal {
  const stages = workflow.stages.filter(({publishable}) => publishable).map(({label}) => label)
  return stages.length > 0
    ? refusal('stage-not-publishable', {stages, stage})
    : refusal('no-publishable-stage', {})
}

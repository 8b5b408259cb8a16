import {
  listGate,
  liveCopyGate,
  owedStagesGate,
  quorumGate,
  signOffGate,
  successorGate,
  tasksGate,
} from './gates'
import {type Refusal, refusal} from './refusal'
import {reachedStage} from './route'
import type {Situation} from './situation'

/** Every reason why the document cannot be published, scheduled or released. */
export function publishRefusals(situation: Situation): Refusal[] {
  const {position} = situation
  if (position.state === 'stranded') {
    return [notPublishable(situation, position.slug), refusal('stranded', {slug: position.slug})]
  }
  const {place} = position
  if (!place.publishable) return [notPublishable(situation, place.label)]
  // An off-ramp that can publish is no way past the gates of a stage that can.
  const stage = reachedStage(situation)
  const isGated = stage === place || (stage.publishable && situation.workflow.reviewEdits)
  const unsigned = signOffGate(situation)
  return [
    ...listGate(situation, 'statuses'),
    ...successorGate(situation),
    ...unsigned,
    // Content that has to begin again owes every stage, which needs no saying.
    ...owedStagesGate(situation).filter(({cause}) => !unsigned[0] || cause === 'stage-missed'),
    ...(isGated ? [...quorumGate(situation, stage), ...tasksGate(situation, stage)] : []),
    ...liveCopyGate(situation),
  ]
}

/** The document is somewhere that could publish it, but not with this content. */
export function needsReview(situation: Situation): boolean {
  const {place} = situation.position
  return place?.kind === 'stage' && place.publishable && signOffGate(situation).length > 0
}

function notPublishable({workflow}: Situation, stage: string): Refusal {
  const stages = workflow.stages.filter(({publishable}) => publishable).map(({label}) => label)
  return stages.length > 0
    ? refusal('stage-not-publishable', {stages, stage})
    : refusal('no-publishable-stage', {})
}

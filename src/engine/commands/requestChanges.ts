import {findPlace, isReviewStage} from '../definition/workflow'
import {reviewRefusals} from '../gates/approvals'
import {refusal} from '../refusal'
import type {DecideInPlace} from './command'
import {refused} from './decision'
import {reasonRefusals} from './reason'
import {stepBack} from './stepBack'

export const requestChanges: DecideInPlace<'requestChanges'> = (
  situation,
  command,
  context,
  place,
) => {
  const {workflow} = situation
  const {reason, to: slug} = command
  // Outside review it is a plain step back, which must not be a way around `forwardOnly`.
  if (place.kind !== 'stage' || (workflow.forwardOnly && !isReviewStage(place))) {
    return refused(refusal('no-review-here', {stage: place.label}))
  }
  const to = slug === undefined ? workflow.stages[0] : findPlace(workflow, slug)
  if (!to) return refused(refusal('unknown-stage', {slug: slug ?? ''}))
  if (to.kind !== 'stage' || to.index >= place.index) {
    return refused(refusal('not-earlier', {stage: place.label}))
  }
  const refusals = [...reviewRefusals(situation, place, context.actor), ...reasonRefusals(reason)]
  return stepBack(situation, {reason}, context, {to, event: 'requestChanges', refusals})
}

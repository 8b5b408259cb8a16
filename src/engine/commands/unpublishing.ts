import {unpublishRefusals} from '../gates/table'
import {takeDownGate, takeDownRequest} from '../gates/takeDown'
import {refusal} from '../refusal'
import {openRequest} from '../trail/attention'
import type {DecideInPlace} from './command'
import {granted, refused, unless} from './decision'
import {newEntry} from './newEntry'
import {reasonRefusals} from './reason'

export const requestUnpublishing: DecideInPlace<'requestUnpublishing'> = (
  situation,
  {reason},
  context,
  place,
) => {
  if (!situation.live) return refused(refusal('not-live', {}))
  if (situation.workflow.unpublishRoles.length === 0) return refused(refusal('nothing-to-do', {}))
  if (takeDownRequest(situation)) return refused(refusal('already-asked', {}))
  return unless(reasonRefusals(reason), () =>
    granted(situation, newEntry(situation, context, place, {event: 'requestUnpublishing', reason})),
  )
}

export const declineUnpublishing: DecideInPlace<'declineUnpublishing'> = (
  situation,
  {reason},
  context,
  place,
) => {
  if (!takeDownRequest(situation)) return refused(refusal('nothing-to-do', {}))
  return unless([...takeDownGate(situation, context.actor), ...reasonRefusals(reason)], () =>
    granted(situation, newEntry(situation, context, place, {event: 'declineUnpublishing', reason})),
  )
}

export const takeDown: DecideInPlace<'takeDown'> = (situation, {reason}, context, place) => {
  // It may have been unpublished a moment ago, and then this only answers the request.
  if (!openRequest(situation.trail.entries)) return refused(refusal('nothing-to-do', {}))
  return unless(unpublishRefusals(situation, context.actor), () =>
    granted(situation, newEntry(situation, context, place, {event: 'takeDown', reason}), true),
  )
}

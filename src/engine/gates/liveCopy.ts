import {type LiveChange, liveChangeOf} from '../content/liveChanges'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'

/** Under `reviewEdits`, a live copy that has moved on is not replaced until someone overwrites it. */
export function liveCopyGate(situation: Situation): Refusal[] {
  const change = situation.workflow.reviewEdits ? liveChangeOf(situation) : undefined
  return change ? [describeLiveChange(change)] : []
}

/** Unpublishing leaves only this copy, which undoes the live copy's changes as a publish would. */
export function staleCopyGate(situation: Situation): Refusal[] {
  return liveCopyGate(situation).map(() => refusal('live-would-be-lost', {}))
}

export function describeLiveChange({fields, entries}: LiveChange): Refusal {
  return fields.length > 0
    ? refusal('live-changed', {fields: fields.join(', ')})
    : refusal('live-trail-changed', {count: entries})
}

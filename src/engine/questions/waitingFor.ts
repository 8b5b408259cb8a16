import {isDraftId, isPublishedId} from '@sanity/client/csm'

import type {Stage} from '../definition/workflow'
import {approversOf} from '../gates/approvals'
import {needsConfirming} from '../gates/confirmation'
import {publishRefusals} from '../gates/table'
import {nextStage} from '../route'
import type {Situation} from '../situation'
import {blockingTasks} from '../tasks/stageTasks'

/** What has to happen next to a document, whoever looks at it. */
export type WaitingFor =
  | {readonly kind: 'tasks'; readonly open: number}
  | {readonly kind: 'approvals'; readonly given: number; readonly required: number}
  | {readonly kind: 'move'; readonly to: Stage}
  | {readonly kind: 'confirmation' | 'publish' | 'publisher' | 'edit' | 'nothing'}

export function waitingFor(situation: Situation): WaitingFor {
  const {document, position} = situation
  const {place} = position
  if (place?.kind !== 'stage') return {kind: 'nothing'}
  const isLive = isPublishedId(document._id) && document._rev !== undefined
  if (isLive && (position.state === 'unstarted' || place.publishable)) return {kind: 'edit'}
  if (publishRefusals(situation).length === 0) {
    if (!place.autoPublish || !isDraftId(document._id)) return {kind: 'publish'}
    return {
      kind: situation.trail.entries.at(-1)?.event === 'publishFailure' ? 'nothing' : 'publisher',
    }
  }
  const open = blockingTasks(situation, place).length
  if (open > 0) return {kind: 'tasks', open}
  if (needsConfirming(situation, place)) return {kind: 'confirmation'}
  const [given, required] = [approversOf(situation, place).length, place.requiredApprovals]
  if (given < required) return {kind: 'approvals', given, required}
  const to = place.publishable ? undefined : nextStage(situation)
  return to ? {kind: 'move', to} : {kind: 'nothing'}
}

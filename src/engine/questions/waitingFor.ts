import {isDraftId, isPublishedId} from '@sanity/client/csm'

import type {Stage} from '../definition/workflow'
import {type Quorum, quorumOf} from '../gates/approvals'
import {isHeldByComments} from '../gates/comments'
import {confirmersOf, needsConfirming} from '../gates/confirmation'
import {publishRefusals} from '../gates/table'
import {nextStage} from '../route'
import type {Situation} from '../situation'
import {blockingTasks} from '../tasks/stageTasks'
import {isKeptFromPublishing} from './takenDown'

/** What has to happen next to a document, whoever looks at it. */
export type WaitingFor =
  /** `userIds` is empty unless every open task has an assignee. */
  | {readonly kind: 'tasks'; readonly open: number; readonly userIds: readonly string[]}
  | {readonly kind: 'confirmation'; readonly userIds: readonly string[]}
  | ({readonly kind: 'approvals'; readonly stage: Stage} & Quorum)
  | {readonly kind: 'move'; readonly to: Stage}
  | {readonly kind: 'comments' | 'publish' | 'publisher' | 'edit' | 'nothing'}

export function waitingFor(situation: Situation): WaitingFor {
  const {document, position} = situation
  const {place} = position
  if (place?.kind !== 'stage') return {kind: 'nothing'}
  const isLive = isPublishedId(document._id) && document._rev !== undefined
  if (isLive && (position.state === 'unstarted' || place.publishable)) return {kind: 'edit'}
  if (publishRefusals(situation).length === 0) {
    if (isKeptFromPublishing(situation)) return {kind: 'nothing'}
    if (!place.autoPublish || !isDraftId(document._id)) return {kind: 'publish'}
    return {
      kind: situation.trail.entries.at(-1)?.event === 'publishFailure' ? 'nothing' : 'publisher',
    }
  }
  const open = blockingTasks(situation, place)
  if (open.length > 0) {
    const assignees = open.flatMap(({assignee}) => assignee ?? [])
    const userIds = assignees.length === open.length ? [...new Set(assignees)] : []
    return {kind: 'tasks', open: open.length, userIds}
  }
  if (needsConfirming(situation, place))
    return {kind: 'confirmation', userIds: confirmersOf(situation, place)}
  const quorum = quorumOf(situation, place)
  if (quorum.given < quorum.required) return {kind: 'approvals', stage: place, ...quorum}
  if (situation.facts.comments && isHeldByComments(situation, place)) return {kind: 'comments'}
  const to = place.publishable ? undefined : nextStage(situation)
  return to ? {kind: 'move', to} : {kind: 'nothing'}
}

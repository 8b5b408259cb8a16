import {getDraftId, getPublishedId} from '@sanity/client/csm'

import {isRecord, textOf} from '../../engine/json'
import {refusal, WorkflowError} from '../../engine/refusal'
import type {Situation} from '../../engine/situation'
import {isStale, retrying} from '../api/failure'
import {
  type Addition,
  additionOf,
  asActions,
  asMutations,
  blameRecord,
  copyEntry,
  newStamp,
  type Stamp,
} from '../record/addition'
import type {Backend} from '../situation/backend'
import {transactionKey} from '../record/record'
import {fetchPutBack} from '../publishing/fetchPutBack'
import {markOwnTakeDown} from '../commands/markTakeDown'
import {isAction, type Operation} from './effects'
import {followRelease} from './followRelease'
import {judgeRequest, type Judging, type Outcome} from './judgeRequest'

/** Sends a request on, with the operations that it is given. */
export type Send = (operations: Operation[], transactionId: string | undefined) => Promise<unknown>

/**
 * Judges a request, and sends it together with its entries for the records. A conflict means that
 * someone typed meanwhile, and what they typed is judged in its turn.
 */
export async function passDoor(
  judging: Judging,
  asked: readonly Operation[],
  send: Send,
  transactionId?: string,
): Promise<unknown> {
  const {client} = judging.backend
  const stamp = newStamp(judging.actor.id, transactionId)
  let sent: string | undefined
  let conflict: unknown

  const attempt = async (): Promise<unknown> => {
    const {operations: judged, outcomes} = await judgeRequest(judging, asked)
    if (sent === undefined) await askToPutBack(judging, outcomes)
    const recorded = outcomes.filter(({situation}) => situation.workflow.keepRecord)
    const additions = await additionsOf(
      judging.backend,
      recorded.filter(({inRelease}) => !inRelease),
      asked,
      stamp,
      sent !== undefined,
    )
    const operations = [
      ...judged,
      ...additions.flatMap<Operation>(asked.some(isAction) ? asActions : asMutations),
    ]
    const isRepeat = JSON.stringify(operations) === sent
    sent = isRepeat ? undefined : JSON.stringify(operations)
    if (isRepeat) throw conflict

    const answer = await send(operations, additions[0] ? stamp.transactionId : transactionId).catch(
      (error: unknown) => {
        conflict = error
        return additions[0]
          ? blameRecord(client, additions[0].document, error)
          : Promise.reject(error)
      },
    )
    await markTakeDowns(judging, outcomes, answer)
    for (const action of asked.filter(isAction))
      if ('releaseId' in action && /\.(?:publish|archive)$/.test(action.actionType))
        void followRelease(judging, action.releaseId, outcomes)
    return answer
  }
  return retrying(attempt, (error) => error === conflict && sent !== undefined && isStale(error))
}

async function markTakeDowns(
  {backend, actor}: Judging,
  outcomes: readonly Outcome[],
  answer: unknown,
): Promise<void> {
  const transaction = isRecord(answer) ? textOf(answer.transactionId) : undefined
  if (!transaction) return
  const mark = {_key: transactionKey(transaction), author: actor.id}
  for (const {event, inRelease, situation} of outcomes)
    if (event === 'unpublish' && !inRelease)
      await markOwnTakeDown(backend, situation.document, mark)
}

async function askToPutBack(
  {backend, confirmPutBack}: Judging,
  outcomes: readonly Outcome[],
): Promise<void> {
  if (!confirmPutBack) return
  const versions = outcomes.filter(({event, inRelease}) => event === 'publish' && inRelease)
  const pages = await fetchPutBack(
    backend,
    versions.map(({situation}) => situation),
  )
  if (pages.length > 0 && !(await confirmPutBack(pages)))
    throw new WorkflowError([refusal('was-taken-down', {})])
}

/** One for each document, however many of its copies the request is about. */
function additionsOf(
  backend: Backend,
  outcomes: readonly Outcome[],
  asked: readonly Operation[],
  stamp: Stamp,
  isRetry: boolean,
): Promise<Addition[]> {
  const idOf = ({situation}: Outcome): string => getPublishedId(situation.document._id)
  // The last one stays, and a discard matters least.
  const ranked = outcomes.toSorted(
    (a, b) => Number(b.event === 'discard') - Number(a.event === 'discard'),
  )
  const byDocument = new Map(ranked.map((outcome) => [idOf(outcome), outcome]))
  return Promise.all(
    [...byDocument].map(([id, {event, situation}]) => {
      const entry = copyEntry(isDelete(asked, situation) ? 'delete' : event, situation, stamp)
      const copies = outcomes
        .filter((other) => idOf(other) === id)
        .map((other) => other.situation.document)
      return additionOf(backend, situation, [entry], {isInDoubt: isRetry, others: copies})
    }),
  )
}

/** Studio deletes a document that was never published by discarding its copies. */
function isDelete(operations: readonly Operation[], {document, live}: Situation): boolean {
  const dropped = operations.map((operation) => {
    if ('delete' in operation) return 'id' in operation.delete && operation.delete.id
    return (
      isAction(operation) &&
      operation.actionType === 'sanity.action.document.version.discard' &&
      operation.versionId
    )
  })
  return !live && dropped.every(Boolean) && dropped.includes(getDraftId(document._id))
}

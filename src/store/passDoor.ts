import type {Action, SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId} from '@sanity/client/csm'

import {takeDownRequest} from '../engine/gates/takeDown'
import type {Situation} from '../engine/situation'
import {isStale, pause, retrying} from './failure'
import {judgeActions, type Judging, type Outcome} from './judgeActions'
import {QUERY_LAG_MS} from './lag'
import {
  type Addition,
  additionOf,
  asActions,
  blameRecord,
  copyEntry,
  newStamp,
  type Stamp,
} from './record/addition'
import {fillRecord} from './record/fillRecord'
import {runCommand} from './runCommand'

/** Sends a request on, with the actions that it is given. */
export type Send = (actions: Action[], transactionId: string | undefined) => Promise<unknown>

/**
 * Judges a request, and sends it together with its entries for the records. A conflict means that
 * someone typed meanwhile, and what they typed is judged in its turn.
 */
export async function passDoor(
  judging: Judging,
  asked: readonly Action[],
  send: Send,
  transactionId?: string,
): Promise<unknown> {
  const {client} = judging.backend
  const stamp = newStamp(judging.actor.id, transactionId)
  let sent: string | undefined
  let conflict: unknown

  const attempt = async (): Promise<unknown> => {
    const {actions: judged, outcomes} = await judgeActions(judging, asked)
    const recorded = outcomes.filter(({situation}) => situation.workflow.keepRecord)
    const additions = await additionsOf(
      client,
      recorded.filter(({inRelease}) => !inRelease),
      asked,
      stamp,
    )
    const actions = [...judged, ...additions.flatMap(asActions)]
    const isRepeat = JSON.stringify(actions) === sent
    sent = isRepeat ? undefined : JSON.stringify(actions)
    if (isRepeat) throw conflict

    const answer = await send(actions, additions[0] ? stamp.transactionId : transactionId).catch(
      (error: unknown) => {
        conflict = error
        return additions[0]
          ? blameRecord(client, additions[0].document, error)
          : Promise.reject(error)
      },
    )
    void recordRelease(
      client,
      recorded.filter(({inRelease}) => inRelease),
    )
    void answerRequests(judging, outcomes)
    return answer
  }
  return retrying(attempt, (error) => error === conflict && sent !== undefined && isStale(error))
}

/** One for each document, however many of its copies the request is about. */
function additionsOf(
  client: SanityClient,
  outcomes: readonly Outcome[],
  asked: readonly Action[],
  stamp: Stamp,
): Promise<Addition[]> {
  const idOf = ({situation}: Outcome): string => getPublishedId(situation.document._id)
  const byDocument = new Map(outcomes.map((outcome) => [idOf(outcome), outcome]))
  return Promise.all(
    [...byDocument].map(([id, {event, situation}]) => {
      const entry = copyEntry(isDelete(asked, situation) ? 'delete' : event, situation, stamp)
      const copies = outcomes
        .filter((other) => idOf(other) === id)
        .map((other) => other.situation.document)
      return additionOf(client, situation, [entry], copies)
    }),
  )
}

/** An ordinary Unpublish grants a request for it, which would otherwise come back with the next publish. */
async function answerRequests(
  {backend, actor}: Judging,
  outcomes: readonly Outcome[],
): Promise<void> {
  for (const {event, inRelease, situation} of outcomes) {
    if (event !== 'unpublish' || inRelease || !takeDownRequest(situation)) continue
    const {_id: documentId, _type: documentType} = situation.document
    await runCommand(backend, {
      documentId,
      documentType,
      command: {type: 'takeDown'},
      actor: () => actor,
    }).catch((error: unknown) =>
      console.warn(`The request to unpublish ${documentId} is still open`, error),
    )
  }
}

/** Sanity runs a release in a transaction of its own, so that is recorded afterwards, from its history. */
async function recordRelease(client: SanityClient, outcomes: readonly Outcome[]): Promise<void> {
  if (outcomes.length > 0) await pause(2 * QUERY_LAG_MS)
  for (const {situation} of outcomes) {
    const {document, workflow} = situation
    await fillRecord(client, {documentId: document._id, workflow}).catch((error: unknown) =>
      console.warn(
        `The release of ${document._id} is not in its record yet. The notifier adds it.`,
        error,
      ),
    )
  }
}

/** Studio deletes a document that was never published by discarding its copies. */
function isDelete(actions: readonly Action[], {document, live}: Situation): boolean {
  const discarded = actions.map(
    (action) => action.actionType === 'sanity.action.document.version.discard' && action.versionId,
  )
  return !live && discarded.every(Boolean) && discarded.includes(getDraftId(document._id))
}

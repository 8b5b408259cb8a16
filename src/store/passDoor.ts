import type {Action, SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {Situation} from '../engine/situation'
import {isStale, pause, retrying} from './failure'
import {judgeActions, type Judging, type Outcome} from './judgeActions'
import {QUERY_LAG_MS} from './lag'
import {additionOf, asActions, blameRecord, copyEntry, newStamp} from './record/addition'
import {fillRecord} from './record/fillRecord'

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
    const byDocument = new Map(
      recorded
        .filter(({inRelease}) => !inRelease)
        .map((outcome) => [getPublishedId(outcome.situation.document._id), outcome]),
    )
    const additions = await Promise.all(
      [...byDocument.values()].map(({event, situation}) =>
        additionOf(client, situation, [
          copyEntry(isDelete(asked, situation) ? 'delete' : event, situation, stamp),
        ]),
      ),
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
    return answer
  }
  return retrying(attempt, (error) => error === conflict && sent !== undefined && isStale(error))
}

/** Sanity runs a release in a transaction of its own, so that is recorded afterwards, from its history. */
async function recordRelease(client: SanityClient, outcomes: readonly Outcome[]): Promise<void> {
  if (outcomes.length > 0) await pause(2 * QUERY_LAG_MS)
  for (const {situation} of outcomes) {
    const {document, workflow} = situation
    await fillRecord(client, {
      documentId: document._id,
      documentType: document._type,
      workflowId: workflow.id,
    }).catch((error: unknown) =>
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

import {getPublishedId} from '@sanity/client/csm'

import type {Change} from '../../engine/commands/decision'
import {decideIn} from '../../engine/decide'
import {refusal, WorkflowError} from '../../engine/refusal'
import type {Situation} from '../../engine/situation'
import {isStaleOrTransient, refusalFor, retrying} from '../api/failure'
import {fetchCopies} from '../documents/subject'
import {
  additionOf,
  asMutations,
  blameRecord,
  copyEntry,
  missingFrom,
  newStamp,
} from '../record/addition'
import type {Backend} from '../situation/backend'
import {fetchSituation} from '../situation/fetchSituation'
import type {CommandRequest} from './CommandRun'

/** Carries out `stillCorrect`, which is about the live copy and is written only to the record. */
export async function recordCheck(
  backend: Backend,
  request: CommandRequest,
): Promise<{change: Change; situation: Situation}> {
  const {client} = backend
  const {command, documentId, documentType, seenRevision, onBehalfOf} = request
  const id = getPublishedId(documentId)
  const {transactionId} = newStamp('')

  const attempt = async (number: number): Promise<{change: Change; situation: Situation}> => {
    const live = (await fetchCopies(client, [id])).found.get(id)
    if (live?._type !== documentType) throw new WorkflowError([refusal('not-live', {})])
    const situation = await fetchSituation(backend, {document: live, live})
    const actor = await request.actor(situation.workflow)
    const stamp = newStamp(actor.id, transactionId)
    const decision = decideIn(situation, command, {actor, now: stamp.now, commandId: transactionId})
    if (!decision.ok) throw new WorkflowError(decision.refusals)
    if (seenRevision !== undefined && seenRevision !== live._rev)
      throw new WorkflowError([refusal('changed-meanwhile', {})])

    const {reason, attachment} = command
    const entry = {
      ...copyEntry('stillCorrect', situation, stamp),
      revision: live._rev,
      reason,
      attachment,
      onBehalfOf,
      byRobot: actor.isRobot || undefined,
    }
    const addition = await additionOf(backend, situation, [entry], {isInDoubt: number > 0})
    // An earlier attempt may have been written, and only its answer lost.
    const entries = missingFrom(addition.known, addition.entries)
    if (entries.length > 0)
      await client
        .mutate(asMutations({...addition, entries}), {
          tag: 'workflows.command',
          returnDocuments: false,
        })
        .catch((error: unknown) => blameRecord(client, live, error))
    return {change: decision.change, situation}
  }
  return retrying(attempt, isStaleOrTransient).catch((error: unknown) => {
    const reason = refusalFor(error)
    throw reason ? new WorkflowError([reason], {cause: error}) : error
  })
}

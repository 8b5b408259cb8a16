import {getPublishedId} from '@sanity/client/csm'

import {pause, retrying} from '../api/failure'
import {fetchTransactions} from '../history/transactions'
import {QUERY_LAG_MS} from '../api/lag'
import {fillRecord} from '../record/fillRecord'
import {transactionKey} from '../record/record'
import {markOwnTakeDown} from '../commands/markTakeDown'
import type {Judging, Outcome} from './judgeRequest'

/** A release publishes in batches, and a large one takes minutes. */
const LONGEST_RUN_MS = 30 * 60_000

/**
 * Sanity runs or archives a release in transactions of its own, so what it did is written down afterwards, from
 * its history. It never rejects: a server makes up for what is missed here.
 */
export async function followRelease(
  judging: Judging,
  releaseId: string,
  outcomes: readonly Outcome[],
): Promise<void> {
  const wanted = outcomes.filter(
    ({event, inRelease, situation}) =>
      inRelease && (situation.workflow.keepRecord || event === 'unpublish'),
  )
  const warn = (error: unknown): void =>
    console.warn(`What the release ${releaseId} did is not all in the Audit Trail yet`, error)
  if (wanted.length === 0 || !(await hasRun(judging, releaseId).catch(warn))) return
  await pause(QUERY_LAG_MS)
  for (const outcome of wanted) await writeDown(judging, outcome).catch(warn)
}

async function hasRun({backend: {client}}: Judging, releaseId: string): Promise<boolean> {
  for (const began = Date.now(); Date.now() - began < LONGEST_RUN_MS;) {
    await pause(QUERY_LAG_MS)
    const release = await retrying(() =>
      client.getDocument(`_.releases.${releaseId}`, {tag: 'workflows.release'}),
    )
    // One that failed is active again. A scheduled draft's is deleted as soon as it is archived.
    if (!/^(?:publishing|archiving)$/.test(release?.state)) return release?.state !== 'active'
  }
  throw new Error('It is still running')
}

async function writeDown(
  {backend, actor}: Judging,
  {event, situation: {document, workflow}}: Outcome,
): Promise<void> {
  if (workflow.keepRecord) await fillRecord(backend, {documentId: document._id, workflow})
  if (event !== 'unpublish') return
  const id = getPublishedId(document._id)
  const [last] = await fetchTransactions(backend.client, [id])
  if (last?.deleted.includes(id))
    await markOwnTakeDown(backend, document, {_key: transactionKey(last.id), author: actor.id})
}

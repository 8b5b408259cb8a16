import type {ContentDocument} from '../engine/content/document'
import {fingerprintOf} from '../engine/content/fingerprint'
import type {Situation} from '../engine/situation'
import {fetchTransactions, type PastTransaction} from '../store/history'
import {quietWrites} from '../store/record/quietWrites'
import {undo} from '../store/retrace'
import type {RunContext} from './context'

/** Whether a page was live before its workflow, and since then only migrations changed what counts. */
export async function isUnchangedSinceBefore(
  {backend}: RunContext,
  {document, workflow, trail}: Situation,
): Promise<boolean> {
  const began = Date.parse(workflow.createdAt ?? '')
  if (Date.parse(String(document._updatedAt)) < began) return true
  const isOlder =
    Date.parse(String(document._createdAt)) < began &&
    trail.entries.every(({event}) => !event || event === 'migrate')
  if (!isOlder) return false

  const past = await fetchTransactions(backend.client, [document._id])
  const quiet = quietWrites(document, past, workflow.ignoreFields)
  return quiet
    ? past.every(({id, timestamp}) => quiet.has(id) || Date.parse(timestamp) < began)
    : trail.entries.at(-1)?.fingerprint === fingerprintOf(document, workflow.ignoreFields)
}

/** The live copy that the last transaction on it removed, if that is what it did. */
export async function lastTakeDown(
  {backend}: RunContext,
  id: string,
): Promise<{live: ContentDocument; by: PastTransaction} | undefined> {
  const [by] = await fetchTransactions(backend.client, [id])
  const live = by?.deleted.includes(id) ? undo(null, by.reverts[0]) : undefined
  return by && live ? {live, by} : undefined
}

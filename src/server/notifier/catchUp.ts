import {getPublishedId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {readTrail} from '../../engine/trail/trail'
import {documentAt, IS_DRAFT, IS_NO_LOOKALIKE, IS_VERSION} from '../../store/documents/placement'
import {readNotes} from '../../store/evidence/notes'
import {RECEIPTS_TYPE} from '../../store/receipts/receipts'
import {isTrailEntry, readRecord, RECORD_TYPE, transactionKey} from '../../store/record/record'
import {fetchDone, KEYS_PER_PAGE} from '../delivery/Receipts'
import {seenName} from '../outbox/outboxOf'
import {answerName} from '../outbox/takeDownEvents'
import {entriesByCommand} from '../outbox/trailEvents'
import type {NotifierRun} from './NotifierRun'

const IS_GONE = `(isLive == true && !defined(${documentAt('page')}_id))`

/** Only a document that has an entry with no receipt is looked at. */
export async function catchUp(run: NotifierRun): Promise<void> {
  const {client, definitions} = run.context.backend
  const start = await run.context.since()
  const since = new Date(start).toISOString()
  const isDone = await fetchDone(client, 'trail', since)
  const {all} = await definitions()
  const recorded = all.flatMap(({workflow}) => (workflow?.keepRecord ? workflow.types : []))
  const query = {
    // A page that is gone leaves nothing to find but the server's own note that it was live.
    filter: `((_type in $types || _type == $record) && _updatedAt >= $since && ${IS_NO_LOOKALIKE} && (
        defined(statuses) || _type == $record || (_type in $recorded && !(${IS_DRAFT} || ${IS_VERSION}))
      )) || (_type == $receipts && (
        ${IS_GONE} || (_updatedAt >= $since && count(takeDowns) > 0)
      ))`,
    fields: `_type, _rev, _type == $record => {documentId}, _type == $receipts => {page, takeDowns, "isGone": ${IS_GONE}},
        "statuses": select(_type == $record => entries, statuses)[dateTime(completedAt) >= dateTime($since)]{_key, event, statusSlug, completedAt, documentId, copy}`,
    params: {since, recorded, record: RECORD_TYPE, receipts: RECEIPTS_TYPE},
    perspective: 'raw',
    pageSize: KEYS_PER_PAGE,
  } as const
  const handled = new Set<string>()
  await run.forEach(query, async (row) => {
    for (const [copyId, name] of receiptsOwedBy(row, start, recorded)) {
      if (handled.has(copyId) || isDone(getPublishedId(copyId), name)) continue
      handled.add(copyId)
      await run.handle(copyId, {watches: false})
    }
  })
  await run.sendDigests()
}

/** The names under which `outboxOf` would tell what a copy or a record holds, each with the copy to handle. */
function receiptsOwedBy(
  row: ContentDocument,
  since: number,
  recordedTypes: readonly string[],
): [copyId: string, name: string][] {
  if (row._type === RECEIPTS_TYPE) {
    const recent = readNotes(row).takeDowns.filter(({at}) => Date.parse(at) >= since)
    const names = recent.flatMap((one) => [
      seenName(one),
      ...(one.request ? [answerName(one.request.key)] : []),
    ])
    // No receipt has this name, so the page is looked at until the notes say that it is gone.
    return [...names, ...(row.isGone ? ['gone'] : [])].map((name) => [String(row.page), name])
  }
  if (row._type !== RECORD_TYPE) {
    const names = entriesByCommand(readTrail(row), since).map(([name]) => name)
    if (row._rev && isPublishedId(row._id) && recordedTypes.includes(row._type))
      names.push(transactionKey(row._rev))
    return names.map((name) => [row._id, name])
  }
  const all = readRecord(row.statuses)
  const commands = entriesByCommand({entries: all.filter(isTrailEntry), copied: false}, since)
  const names = new Set(commands.map(([name]) => name))
  return all
    .filter(({_key, event}) => event === 'publish' || names.has(_key))
    .map(({_key, copy = String(row.documentId)}) => [copy, _key])
}

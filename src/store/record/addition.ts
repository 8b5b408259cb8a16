import {bytesToHex} from '@noble/hashes/utils.js'
import type {
  Action,
  IdentifiedSanityDocumentStub,
  Mutation,
  PatchOperations,
  SanityClient,
} from '@sanity/client'
import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'

import {type ContentDocument} from '../../engine/content/document'
import {titleOf} from '../../engine/content/title'
import {toStored} from '../../engine/content/edit'
import {isRecord, recordsOf, textsOf, type Unchecked, withoutFields} from '../../engine/json'
import {refusal, WorkflowError} from '../../engine/refusal'
import type {Situation, Subject} from '../../engine/situation'
import type {TrailEntry} from '../../engine/trail/entry'
import {readOwnTrail, readTrail} from '../../engine/trail/trail'
import {isForbidden} from '../api/apiError'
import type {Backend} from '../situation/backend'
import {fetchRecord} from './fetchRecord'
import {type CopyEvent, placedOn, RECORD_TYPE, recordIdOf, transactionKey} from './record'

/** Only the gates read these, and no gate reads the record. */
const TRAIL_ONLY = ['_type', 'digests', 'liveDigests', 'earlier']

/** What one transaction appends to one record. */
export interface Addition {
  /** Any copy of the document. */
  readonly document: ContentDocument
  readonly entries: readonly Unchecked[]
  /** The record as it was read, if it had to be: the write is then locked on that. Null if there was none. */
  readonly known?: ContentDocument | null
  /** Unread, it is taken to exist, because a trail has entries that are in it. */
  readonly isPresumed?: boolean
}

/** The entries of these copies' trails, as a record holds them. */
function entriesIn(
  copies: readonly (ContentDocument | null | undefined)[],
  choose: (entries: readonly TrailEntry[]) => readonly TrailEntry[] = (all) => all,
): Unchecked[] {
  const found = new Map<string, Unchecked>()
  for (const copy of copies.flatMap((one) => one ?? [])) {
    for (const {recorded: _recorded, ...entry} of choose(readOwnTrail(copy).entries)) {
      const id = isPublishedId(copy._id) ? getDraftId(copy._id) : copy._id
      if (!found.has(entry._key))
        found.set(entry._key, {...toStored(entry, 'plain'), ...placedOn(id), late: true})
    }
  }
  return [...found.values()]
}

/** Those at the end of each trail that are not marked as recorded. */
export function unrecordedIn(copies: readonly (ContentDocument | null | undefined)[]): Unchecked[] {
  return entriesIn(copies, (all) => all.slice(all.findLastIndex(({recorded}) => recorded) + 1))
}

export function missingFrom(
  record: ContentDocument | null | undefined,
  entries: readonly Unchecked[],
): Unchecked[] {
  const keys = new Set(recordsOf(record?.entries).map(({_key}) => _key))
  return entries.filter(({_key}) => !keys.has(_key))
}

interface Circumstances {
  readonly isInDoubt: boolean
  /** The document's other copies that the transaction is about. */
  readonly others?: readonly ContentDocument[]
  readonly dropped?: readonly TrailEntry[]
}

/**
 * The record is not read if a trail's last entry is in it, and nothing puts that in doubt. Otherwise it
 * may lack earlier entries, which go in first, or a script may have published or deleted it.
 */
export async function additionOf(
  backend: Backend,
  {document, live}: Subject,
  entries: readonly Unchecked[],
  {isInDoubt, others = [], dropped = []}: Circumstances,
): Promise<Addition> {
  const copies = [live ?? [], document, others].flat()
  const hasTrail = copies.some((copy) => readOwnTrail(copy).entries.length > 0)
  if (hasTrail && unrecordedIn(copies).length === 0 && !isInDoubt)
    return {document, entries: await withNames(backend, entries), isPresumed: true}
  const known = await fetchRecord(backend.client, document._id)
  // What is about to be dropped has to be there, whatever it is marked as.
  const keys = new Set([...unrecordedIn(copies), ...dropped].map(({_key}) => _key))
  const owed = entriesIn(copies).filter(({_key}) => !known || keys.has(_key))
  const all = [...missingFrom(known, owed), ...entries]
  return {document, known, entries: await withNames(backend, all)}
}

/** People leave, and change their names. A guest's entries have theirs already. */
export async function withNames(
  {namesOf}: Backend,
  entries: readonly Unchecked[],
): Promise<Unchecked[]> {
  const idsIn = ({completedBy, assignee}: Unchecked): unknown[] => [
    isRecord(completedBy) && completedBy.userId,
    assignee,
  ]
  const names = await namesOf([...new Set(textsOf(entries.flatMap(idsIn)))])
  return entries.map((entry) => {
    const [userName, assigneeName] = idsIn(entry).map((id) => names.get(String(id)))
    return {...entry, ...(userName && {userName}), ...(assigneeName && {assigneeName})}
  })
}

/** The entry for what a transaction does to a copy. */
export function copyEntry(
  event: CopyEvent,
  {document, workflow}: Situation,
  {transactionId, userId, now}: Stamp,
): Unchecked {
  const {statusSlug, statusLabel, round} = readTrail(document).entries.at(-1) ?? {}
  return {
    _key: transactionKey(transactionId),
    event,
    statusSlug,
    statusLabel,
    round,
    completedAt: now,
    completedBy: {userId},
    workflowId: workflow.id,
    ...placedOn(document._id),
  }
}

/** Which transaction is being made, by whom and when. */
export interface Stamp {
  readonly transactionId: string
  readonly userId: string
  readonly now: string
}

export function newStamp(userId: string, transactionId = randomId()): Stamp {
  return {transactionId, userId, now: new Date().toISOString()}
}

/** Not `randomUUID`, which browsers withhold from a Studio served over plain HTTP. */
export function randomId(): string {
  return bytesToHex(crypto.getRandomValues(new Uint8Array(8)))
}

function partsOf({document, entries, known}: Addition): {
  first: IdentifiedSanityDocumentStub
  patch: PatchOperations
} {
  const title = titleOf(document)
  const checkedAt = entries.findLast(({event}) => event === 'stillCorrect')?.completedAt
  const set = {...(title && {title}), ...(checkedAt !== undefined && {checkedAt})}
  return {
    // The document's id is plain text: a reference would keep it from being deleted.
    first: {
      _id: recordIdOf(document._id),
      _type: RECORD_TYPE,
      documentId: getPublishedId(document._id),
      documentType: document._type,
      entries: recordsOf(known?.entries),
    },
    patch: {
      ...(Object.keys(set).length > 0 && {set}),
      insert: {
        after: 'entries[-1]',
        items: entries.map((entry) => withoutFields(entry, TRAIL_ONLY)),
      },
    },
  }
}

export function asMutations(addition: Addition): Mutation[] {
  const {known, isPresumed} = addition
  const {first, patch} = partsOf(addition)
  if (known?._rev || isPresumed)
    return [{patch: {...patch, id: first._id, ifRevisionID: known?._rev}}]
  return [
    known === undefined ? {createIfNotExists: first} : {create: first},
    {patch: {...patch, id: first._id}},
  ]
}

/**
 * The same, for a request to the Actions API, which cannot carry mutations. An edit there is not
 * known to take a lock, so it replaces what someone else may have added since the record was read.
 */
export function asActions(addition: Addition): Action[] {
  const {known, isPresumed, entries} = addition
  const {first, patch} = partsOf(addition)
  const publishedId = getPublishedId(first._id)
  const unset = entries
    .filter(({_key, late}) => late && /^[\w-]+$/.test(String(_key)))
    .map(({_key}) => `entries[_key=="${_key}"]`)
  const edit: Action = {
    actionType: 'sanity.action.document.edit',
    publishedId,
    draftId: first._id,
    patch: {...patch, ...(unset.length > 0 && {unset})},
  }
  // Where there is only the stray, an edit makes the draft from it.
  if (known || isPresumed) return [edit]
  return [
    {
      actionType: 'sanity.action.document.create',
      publishedId,
      attributes: first,
      ifExists: 'ignore',
    },
    edit,
  ]
}

/** A 403 does not say for which document it is, so the record is tried alone. */
export async function blameRecord(
  client: SanityClient,
  document: ContentDocument,
  error: unknown,
): Promise<never> {
  const tryAlone = (): Promise<boolean> =>
    client
      .mutate(asMutations({document, entries: [{_key: 'trial'}]}), {
        dryRun: true,
        tag: 'workflows.record',
      })
      .then(() => false, isForbidden)
  throw isForbidden(error) && (await tryAlone())
    ? new WorkflowError([refusal('record-forbidden', {type: RECORD_TYPE})], {cause: error})
    : error
}

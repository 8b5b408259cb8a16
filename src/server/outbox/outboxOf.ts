import {getVersionFromId, getVersionId, isPublishedId, isVersionId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {definitionsFor} from '../../engine/definition/vocabulary'
import {isValidId} from '../../engine/content/references'
import type {Workflow} from '../../engine/definition/workflow'
import {recordsOf} from '../../engine/json'
import type {Situation} from '../../engine/situation'
import {hasEntry} from '../../engine/trail/trail'
import {isForbidden} from '../../store/api/apiError'
import {examine} from '../../store/evidence/examine'
import {type TakeDown} from '../../store/evidence/notes'
import {withDropped, withReasons} from '../../store/record/fetchRecord'
import {
  fetchWithRecord,
  fillRecord,
  gonePage,
  type RecordedCopies,
} from '../../store/record/fillRecord'
import {isTrailEntry, readRecord, transactionKey} from '../../store/record/record'
import {runCommand} from '../../store/commands/runCommand'
import {markNotedTakeDown} from '../../store/commands/markTakeDown'
import type {RunContext} from '../run/context'
import type {Outbox, OutboxItem} from '../delivery/deliver'
import {voidedApprovalEvents} from './voidedApprovalEvents'
import {recordEvents} from './recordEvents'
import {homeOf, situationIn} from './situations'
import {takeDownEvents} from './takeDownEvents'
import {withoutWhatPageTells} from './toldWithPage'
import {entriesByCommand, eventsOf} from './trailEvents'

/** What there is to tell about one document, once its record is up to date. */
export interface DocumentOutbox {
  readonly outbox: Outbox
  /** The live copy, for the watchdog. */
  readonly published?: Situation
  /** The draft or the version. */
  readonly working?: Situation
  readonly isLive: boolean
  /** The copy that was asked about does, or the live one. */
  readonly exists: boolean
  /** The live copy and the record, at the revisions that all of this was read from. */
  readonly read: readonly ContentDocument[]
  /** Where the workflow keeps a record: that, and the copies that were read with it. */
  readonly recorded?: {readonly workflow: Workflow; readonly copies: RecordedCopies}
}

/** A part counts on its page's messages, so `tellPage` sends those first. */
export async function outboxOf(
  context: RunContext,
  documentId: string,
  start: () => Promise<number>,
  tellPage?: (pageId: string, outbox: Outbox) => Promise<void>,
): Promise<DocumentOutbox> {
  const own = await ownOutboxOf(context, documentId, start)
  const ofPage = async (id: string, release?: string): Promise<Outbox> => {
    if (!isValidId(id) || !isPublishedId(id)) return new Map()
    const {outbox} = await ownOutboxOf(context, release ? getVersionId(id, release) : id, start)
    await tellPage?.(id, outbox)
    return outbox
  }
  return {...own, outbox: withoutWhatPageTells(own.outbox, ofPage)}
}

async function ownOutboxOf(
  context: RunContext,
  documentId: string,
  start: () => Promise<number>,
): Promise<DocumentOutbox> {
  const {client} = context.backend
  const found = await fetchWithRecord(client, documentId)
  const workflow = await recordingWorkflow(context, found)
  const recorded = workflow ? await completeRecord(context, documentId, workflow, found) : found
  const {takeDowns, isMarked} = await keepEvidence(context, documentId, recorded)
  const {edited, draft, live, record} = isMarked
    ? await fetchWithRecord(client, documentId)
    : recorded

  const [isLive, exists] = [live !== undefined, (edited ?? live) !== undefined]
  const read = [live, record].flatMap((document) => document ?? [])
  const [published, working, ofPage] = await Promise.all(
    [live, edited, draft ?? live].map(
      (copy) => copy && situationIn(context, {document: withReasons(copy, record), live}),
    ),
  )
  if (!published && !working && !workflow && takeDowns.length === 0)
    return {outbox: new Map(), isLive, exists, read}
  const since = await start()

  // Publishing copies the trail, so an entry in several copies is told once, from the one in work.
  const [ofLive, ofWhole, ofEdited] = await Promise.all(
    [published, ofPage, working].map((situation) => {
      const document = situation && withDropped(situation.document, record, since)
      return !document || document === situation.document
        ? situation
        : situationIn(context, {document, live})
    }),
  )
  const told = [...new Set([ofLive, ofWhole, ofEdited])].flatMap((situation) =>
    situation
      ? entriesByCommand(situation.trail, since).map(([key, entries]): OutboxItem => [
          key,
          async () => {
            const [home, own] = (await homeOf(context, situation, entries, record, since)) ?? [
              situation,
              entries,
            ]
            return eventsOf(context, home, own, await context.people(), record)
          },
        ])
      : [],
  )
  const fromRecord =
    workflow && record
      ? recordEvents(context, workflow, {edited, live, record}, since, getVersionFromId(documentId))
      : []
  // A receipt for the live copy's revision, or for its removal, tells `catchUp` that its history was looked at.
  const seen = [
    ...(workflow && live?._rev ? [transactionKey(live._rev)] : []),
    ...takeDowns.map(seenName),
  ]
  return {
    outbox: new Map([
      ...seen.map((name): OutboxItem => [name, () => []]),
      ...fromRecord,
      ...told,
      ...(await takeDownEvents(context, documentId, ofWhole, takeDowns, since)),
      ...(working ? voidedApprovalEvents(context, working) : []),
    ]),
    published,
    working,
    isLive,
    exists,
    read,
    recorded: workflow && {workflow, copies: {edited, live, record}},
  }
}

/** Verifies what is new while history has it, and has the page's trail say so if it was taken down. */
export async function keepEvidence(
  context: RunContext,
  documentId: string,
  {edited, draft, live}: RecordedCopies,
  {looksAgain = false} = {},
): Promise<{takeDowns: readonly TakeDown[]; isMarked: boolean}> {
  const [any, page] = [edited ?? draft ?? live, draft ?? live]
  if (
    any &&
    (context.excludedTypes.includes(any._type) ||
      !(await situationIn(context, {document: any, live})))
  )
    return {takeDowns: [], isMarked: false}
  const notes = await examine(context, documentId, {keeps: true, looksAgain})
  const situation = page && (await situationIn(context, {document: page, live}))
  const isMarked =
    situation !== undefined && (await markNotedTakeDown(context.backend, situation, notes))
  return {takeDowns: notes.takeDowns, isMarked}
}

/** Once every copy is gone, only the record says which workflow the document had. */
async function recordingWorkflow(
  context: RunContext,
  {edited, live, record}: RecordedCopies,
): Promise<Workflow | undefined> {
  const document = edited ?? live
  const id = recordsOf(record?.entries).findLast(({workflowId}) => workflowId)?.workflowId
  const workflow = document
    ? (await situationIn(context, {document, live}))?.workflow
    : definitionsFor((await context.backend.definitions()).all, String(record?.documentType)).find(
        (definition) => definition.workflow?.id === id,
      )?.workflow
  return workflow?.keepRecord ? workflow : undefined
}

/** Adds what was done outside Studio. A copy that was replaced is told so, for its form to say it. */
async function completeRecord(
  context: RunContext,
  documentId: string,
  workflow: Workflow,
  found: RecordedCopies,
): Promise<RecordedCopies> {
  const {backend, excludedTypes} = context
  const {_type: documentType} =
    found.edited ?? found.live ?? gonePage(documentId, found.record, workflow)
  const skipsDirectWrites = excludedTypes.includes(documentType)
  const {past, ...copies} = await fillRecord(backend, {
    documentId,
    workflow,
    skipsDirectWrites,
  })
  const {edited, record} = copies
  const last = readRecord(record?.entries).findLast(({copy}) => copy === edited?._id)
  if (!edited || !last || !isTrailEntry(last) || hasEntry(edited, last)) return copies
  const replacement = past.ofOthers.find(
    ({reverts, deleted}) => deleted.length === 0 && JSON.stringify(reverts).includes(last._key),
  )
  const isPlaced =
    replacement &&
    (await situationIn(context, {document: edited, live: copies.live}))?.position.place
  if (!replacement || !isPlaced) return copies
  const noting = runCommand(backend, {
    documentId: edited._id,
    documentType,
    command: {type: 'noteReplacement'},
    actor: () => ({id: replacement.author, projectRoles: []}),
    // Two runs that both see this must make one entry.
    commandId: transactionKey(replacement.id),
  })
  await noting.catch((error: unknown) => {
    // Nobody can write to a version while its release is scheduled. Its record says what happened.
    if (!isForbidden(error) || !isVersionId(edited._id)) throw error
  })
  return fetchWithRecord(backend.client, documentId)
}

export function seenName({_key}: TakeDown): string {
  return `${_key}/seen`
}

import {isPublishedId} from '@sanity/client/csm'

import {type ContentDocument, lookalikeOf} from '../engine/content/document'
import type {Workflow} from '../engine/definition/workflow'
import {recordsOf} from '../engine/json'
import {lookUp} from '../engine/lookUp'
import {WorkflowError} from '../engine/refusal'
import type {Situation, Subject} from '../engine/situation'
import {hasEntry, readTrail} from '../engine/trail/trail'
import {withReasons} from '../store/record/fetchRecord'
import {fetchWithRecord, fillRecord, type RecordedCopies} from '../store/record/fillRecord'
import {isTrailEntry, readRecord, RECORD_TYPE, transactionKey} from '../store/record/record'
import {runCommand} from '../store/runCommand'
import type {RunContext} from './context'
import type {Outbox} from './deliver'
import {voidedNews} from './lapses'
import {type News, recordNews, submittersIn} from './recordNews'
import {entriesByCommand, eventsOf} from './trailEvents'

/** What there is to tell about one document, once its record is up to date. */
export interface DocumentNews {
  readonly outbox: Outbox
  /** The live copy, for the watchdog. */
  readonly published?: Situation
  readonly isLive: boolean
}

export async function newsOf(
  context: RunContext,
  documentId: string,
  start: () => Promise<number>,
): Promise<DocumentNews> {
  const found = await fetchWithRecord(context.backend.client, documentId)
  const workflow = await recordingWorkflow(context, found)
  const {edited, live, record} = workflow
    ? await completeRecord(context, documentId, workflow)
    : found

  const isLive = live !== undefined
  const [published, working] = await Promise.all(
    [live, edited].map(
      (copy) => copy && situationIn(context, {document: withReasons(copy, record), live}),
    ),
  )
  if (!published && !working && !workflow) return {outbox: new Map(), isLive}
  const since = await start()

  // Publishing copies the trail, so an entry in both copies is told once, from the one in work.
  const told = [published, working].flatMap((situation) =>
    situation
      ? entriesByCommand(situation.trail, since).map(([key, entries]): News => [
          key,
          async () =>
            eventsOf(context, situation, entries, await context.people(), submittersIn(record)),
        ])
      : [],
  )
  const fromRecord =
    workflow && record ? recordNews(context, workflow, {edited, live, record}, since) : []
  // A receipt for the live copy's revision tells `catchUp` that its history was looked at.
  const seen: News[] = workflow && live?._rev ? [[transactionKey(live._rev), () => []]] : []
  return {
    outbox: new Map([
      ...seen,
      ...fromRecord,
      ...told,
      ...(working ? voidedNews(context, working) : []),
    ]),
    published,
    isLive,
  }
}

export async function situationIn(
  {backend}: RunContext,
  subject: Subject,
): Promise<Situation | undefined> {
  if (lookalikeOf(subject.document)) return undefined
  const lookup = lookUp(await backend.definitions(), subject)
  if (lookup.state === 'blocked') throw new WorkflowError([lookup.refusal])
  return lookup.situation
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
    : (await context.backend.definitions()).all.find((definition) => definition.workflow?.id === id)
        ?.workflow
  return workflow?.keepRecord ? workflow : undefined
}

/** Adds what was done outside Studio. A copy that was replaced is told so, for its form to say it. */
async function completeRecord(
  context: RunContext,
  documentId: string,
  workflow: Workflow,
): Promise<RecordedCopies> {
  const {backend, excludedTypes} = context
  const {documentType} = workflow
  const skipsDirectWrites = excludedTypes.includes(documentType)
  const {past, ...copies} = await fillRecord(backend.client, {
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
  if (!replacement || lookalikeOf(edited)) return copies
  await runCommand(backend, {
    documentId: edited._id,
    documentType,
    command: {type: 'noteReplacement'},
    actor: () => ({id: replacement.author, projectRoles: []}),
    // Two runs that both see this must make one entry.
    commandId: transactionKey(replacement.id),
  })
  return fetchWithRecord(backend.client, documentId)
}

/** The names under which `newsOf` would tell what a copy or a record holds, each with the copy to handle. */
export function receiptsOwedBy(
  row: ContentDocument,
  since: number,
  recordedTypes: readonly string[],
): [copyId: string, name: string][] {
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

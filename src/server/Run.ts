import type {SanityClient} from '@sanity/client'
import {getPublishedId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../engine/content/document'
import {invalidity} from '../engine/lookUp'
import {WorkflowError} from '../engine/refusal'
import type {Situation} from '../engine/situation'
import {withReleasesApi} from '../store/apiVersion'
import {backendOf} from '../store/backend'
import {retrying} from '../store/failure'
import {type PagedQuery, pagesOf} from '../store/paging'
import {fetchOwnId, type Person} from '../store/people'
import {IS_DRAFT, IS_NO_LOOKALIKE, IS_VERSION} from '../store/placement'
import {RECORD_PREFIX, RECORD_TYPE} from '../store/record/record'
import {Batches} from './Batches'
import type {RunContext} from './context'
import {deliver, type Outbox, type WorkflowReport} from './deliver'
import {deliverTogether} from './deliverTogether'
import {newsOf, receiptsOwedBy, situationIn} from './documentNews'
import type {WorkflowChannel, WorkflowEvent, WorkflowViolationEvent} from './events'
import {fetchEveryone} from './everyone'
import {quorumNews, voidedNews} from './lapses'
import {
  fetchDone,
  HORIZON_MS,
  KEYS_PER_PAGE,
  Ledger,
  RECEIPTS_TYPE,
  type Scope,
  switchedOnAt,
} from './Ledger'
import {digestsOf, type WorkflowReminderOptions} from './reminders'
import {withLinks, type WorkflowReviewLinkOptions} from './review/link'
import {takeDownViolationOf, violationOf, type WorkflowWatchdogOptions} from './watchdog'

export interface WorkflowNotifierOptions {
  /** A client with a token that can read drafts and members, and write the receipts. */
  readonly client: SanityClient
  /** The workspace's address, such as `https://example.sanity.studio/news`. */
  readonly studioUrl: string
  readonly channels: readonly WorkflowChannel[]
  /** Nothing from before this is sent. Default: five minutes before the notifier's first run. */
  readonly since?: Date
  /** `false` stops `handle` from checking published documents. */
  readonly watchdog?: WorkflowWatchdogOptions | false
  /** Gives approvers whose role has `approveByLink` a link of their own, on personal channels. */
  readonly reviewLinks?: WorkflowReviewLinkOptions
}

/** One call of the notifier. It reads the definitions and the members once, and keeps the score. */
export class Run {
  readonly report: WorkflowReport = {sent: [], failed: [], unverified: []}
  readonly violations: WorkflowViolationEvent[] = []
  private readonly context: RunContext
  private readonly client: SanityClient
  private readonly batches: Batches
  private readonly channels: readonly WorkflowChannel[]
  private switchedOn: Promise<number> | undefined

  constructor(private readonly options: WorkflowNotifierOptions) {
    const backend = backendOf(options.client)
    this.client = withReleasesApi(backend.client)
    this.channels = options.channels.map((channel) =>
      withLinks(channel, this.client, options.reviewLinks),
    )
    this.batches = new Batches(this.client)
    let ownId: Promise<string> | undefined
    let people: Promise<readonly Person[]> | undefined
    this.context = {
      backend: {...backend, client: this.client},
      people: () => (people ??= fetchEveryone(this.context.backend)),
      studioUrl: options.studioUrl,
      now: Date.now(),
      ownId: () => (ownId ??= retrying(() => fetchOwnId(this.client))),
      unverified: this.report.unverified,
      excludedTypes: (options.watchdog || undefined)?.exclude ?? [],
    }
  }

  /** A trigger only says which document to look at. By now it may be published, or gone. */
  async handle(documentId: string, {watches}: {watches: boolean}): Promise<void> {
    if (documentId.startsWith(RECORD_PREFIX) || documentId.startsWith(`${RECEIPTS_TYPE}.`)) return
    const {outbox, published, isLive} = await newsOf(this.context, documentId, () => this.since())
    await this.send('trail', getPublishedId(documentId), outbox)
    if (!watches || !isPublishedId(documentId)) return
    const watchdog = this.options.watchdog || {}
    const violation = isLive
      ? published && (await violationOf(this.context, published, watchdog))
      : await takeDownViolationOf(this.context, documentId, watchdog)
    if (violation) await this.sendOne('watchdog', violation.document.id, violation)
  }

  /** Only a document that has an entry with no receipt is looked at. */
  async catchUp(): Promise<void> {
    const start = await this.since()
    const since = new Date(start).toISOString()
    const isDone = await fetchDone(this.client, 'trail', since)
    const {all} = await this.context.backend.definitions()
    const recorded = all.flatMap(({workflow}) =>
      workflow?.keepRecord ? workflow.documentType : [],
    )
    const query = {
      filter: `(_type in $types || _type == $record) && _updatedAt >= $since && ${IS_NO_LOOKALIKE} && (
        defined(statuses) || _type == $record || (_type in $recorded && !(${IS_DRAFT} || ${IS_VERSION}))
      )`,
      fields: `_type, _rev, _type == $record => {documentId},
        "statuses": select(_type == $record => entries, statuses)[dateTime(completedAt) >= dateTime($since)]{_key, event, statusSlug, completedAt, documentId, copy}`,
      params: {since, recorded, record: RECORD_TYPE},
      perspective: 'raw',
      pageSize: KEYS_PER_PAGE,
    } as const
    const handled = new Set<string>()
    await this.forEach(query, async (row) => {
      for (const [copyId, name] of receiptsOwedBy(row, start, recorded)) {
        if (handled.has(copyId) || isDone(getPublishedId(copyId), name)) continue
        handled.add(copyId)
        await this.handle(copyId, {watches: false})
      }
    })
    await this.batches.flush(this.channels, (work) => this.attempt(work))
  }

  async sweep(since = new Date(0)): Promise<void> {
    const filter = '_type in $types && _updatedAt >= $since'
    const query = {
      filter,
      fields: '...',
      params: {since: since.toISOString()},
      perspective: 'published',
      pageSize: 100,
    } as const
    await this.forEach(query, async (live) => {
      const situation = await situationIn(this.context, {document: live, live})
      const violation =
        situation && (await violationOf(this.context, situation, this.options.watchdog || {}))
      if (violation) this.violations.push(violation)
    })
    const alarms = this.violations.map(
      (event) => [event, new Ledger(this.client, 'watchdog', event.document.id)] as const,
    )
    await deliverTogether(alarms, this.channels, this.report)
  }

  async remind(options: WorkflowReminderOptions): Promise<void> {
    for (const definition of (await this.context.backend.definitions()).all) {
      if (!definition.workflow)
        this.report.failed.push({error: new WorkflowError([invalidity(definition)])})
      await this.attempt(async () =>
        this.send(
          'watchdog',
          String(definition.stored._id),
          new Map(await quorumNews(this.context, definition)),
        ),
      )
    }
    // Typing sets off no trigger, so this is where most voided approvals come to light.
    const tellVoided = (situation: Situation): Promise<void> =>
      this.attempt(async () => {
        const news = voidedNews(this.context, situation)
        const isRecent =
          news.length > 0 &&
          Date.parse(String(situation.document._updatedAt)) >= (await this.since())
        if (isRecent)
          await this.send('trail', getPublishedId(situation.document._id), new Map(news))
      })
    for (const digest of await digestsOf(this.context, options, tellVoided)) {
      await this.attempt(() => this.sendOne('reminders', digest.recipients[0]?.id ?? '', digest))
    }
  }

  private sendOne(scope: Scope, subject: string, event: WorkflowEvent): Promise<void> {
    return this.send(scope, subject, new Map([[event.id, () => [event]]]))
  }

  private send(scope: Scope, subject: string, outbox: Outbox): Promise<void> {
    const ledger = new Ledger(this.client, scope, subject)
    return deliver(
      outbox,
      ledger,
      this.channels.map((channel) => this.batches.around(channel)),
      this.report,
    )
  }

  private async since(): Promise<number> {
    const {now} = this.context
    const start =
      this.options.since?.getTime() ?? (await (this.switchedOn ??= switchedOnAt(this.client, now)))
    return Math.max(start, now - HORIZON_MS)
  }

  /** Visits the matching documents of the types that have a workflow, as `$types`. */
  private async forEach(
    query: PagedQuery,
    visit: (document: ContentDocument) => Promise<void>,
  ): Promise<void> {
    const types = (await this.context.backend.definitions()).all.map(
      ({documentType}) => documentType,
    )
    for await (const page of pagesOf<ContentDocument>(this.client, {
      ...query,
      params: {...query.params, types},
    })) {
      for (const document of page) await this.attempt(() => visit(document))
    }
  }

  /** One document's trouble goes in the report, and does not stop the rest. */
  private async attempt(work: () => Promise<void>): Promise<void> {
    await work().catch((error: unknown) => this.report.failed.push({error}))
  }
}

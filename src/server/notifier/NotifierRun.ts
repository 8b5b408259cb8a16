import {getPublishedId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {typesOf} from '../../engine/definition/vocabulary'
import type {Workflow} from '../../engine/definition/workflow'
import type {Situation} from '../../engine/situation'
import {withReleasesApi} from '../../store/api/apiVersion'
import {type PagedQuery, pagesOf} from '../../store/api/paging'
import {ABSENCE_PREFIX} from '../../store/people/absences'
import {RECEIPTS_TYPE} from '../../store/receipts/receipts'
import type {RecordedCopies} from '../../store/record/fillRecord'
import {RECORD_PREFIX} from '../../store/record/record'
import {backendOf} from '../../store/situation/backend'
import {withLocale} from '../channels/locale'
import {deliver, type Outbox, type WorkflowReport} from '../delivery/deliver'
import {deliverTogether} from '../delivery/deliverTogether'
import {Digests} from '../delivery/Digests'
import {HORIZON_MS, Receipts, type Scope} from '../delivery/Receipts'
import type {
  WorkflowChannel,
  WorkflowUnverifiedEvent,
  WorkflowViolationEvent,
} from '../events/events'
import {fetchSwitchedOn, type SwitchedOn} from '../delivery/switchedOn'
import {outboxOf} from '../outbox/outboxOf'
import {refresh} from '../outbox/refresh'
import {renewals} from '../review/renewals'
import {withLinks} from '../review/withLinks'
import {documentRef, type RunContext} from '../run/context'
import {examinerOf} from '../run/examiner'
import {
  alarmsIn,
  mergeArrivals,
  type Report,
  type WorkflowWatchdogOptions,
} from '../watchdog/report'
import {watch} from '../watchdog/watch'
import {watchRecord} from '../watchdog/watchRecord'
import {watchTakeDown} from '../watchdog/watchTakeDown'
import type {WorkflowNotifierOptions} from './options'

export function contextOf(options: WorkflowNotifierOptions): RunContext {
  const {client, studioUrl, channels, since, watchdog} = options
  const {trustedRobots, exclude = []} = watchdog || {}
  const backend = backendOf(withReleasesApi(client))
  const now = Date.now()
  let known: Promise<SwitchedOn> | undefined
  const switchedOn = (): Promise<SwitchedOn> =>
    (known ??= fetchSwitchedOn(
      backend.client,
      channels.map(({name}) => name),
      now,
    ))
  return {
    ...examinerOf(backend, trustedRobots),
    studioUrl,
    now,
    async since() {
      const {notifier} = await switchedOn()
      return Math.max(since?.getTime() ?? notifier, now - HORIZON_MS)
    },
    channelsSince: async () => (await switchedOn()).channels,
    excludedTypes: exclude,
  }
}

/** One piece of the notifier's work, and how it went. Several can share a context. */
export class NotifierRun {
  readonly report: WorkflowReport = {sent: [], failed: [], unverified: []}
  readonly violations: WorkflowViolationEvent[] = []
  private readonly channels: readonly WorkflowChannel[]
  private readonly receipts: Receipts[] = []
  private awaitsQuiet = false

  constructor(
    private readonly options: WorkflowNotifierOptions,
    readonly context: RunContext = contextOf(options),
    private readonly digests: Digests = new Digests(context.backend.client),
  ) {
    this.channels = options.channels.map((channel) =>
      withLinks(withLocale(channel, options.locale), context.backend.client, options.reviewLinks),
    )
  }

  /** Nothing is left that a later run has to come back for. */
  get isFinished(): boolean {
    const isWaiting = this.awaitsQuiet || this.receipts.some(({hasUnsettled}) => hasUnsettled)
    return this.report.failed.length === 0 && !isWaiting
  }

  /**
   * Sends a document's messages. A trigger only says which one to look at: by now it may be
   * published, or gone. It resolves to what the watchdog found too.
   */
  async handle(
    documentId: string,
    {watches}: {watches: boolean} = {watches: this.options.watchdog !== false},
  ): Promise<{read: readonly ContentDocument[]; found?: Report}> {
    if (isOwnDocument(documentId)) return {read: []}
    const {outbox, published, working, isLive, read, recorded} = await outboxOf(
      this.context,
      documentId,
      this.context.since,
      (pageId, ofPage) => this.send('trail', pageId, ofPage),
    )
    await this.send('trail', getPublishedId(documentId), outbox)
    if (working) await this.renewLinks(working)
    if (!watches) return {read}
    const loss = recorded && (await this.watchRecord(recorded.workflow, recorded.copies))
    if (!isPublishedId(documentId)) return {read, found: loss && {loss}}
    const found = isLive
      ? published && (await this.watch(published))
      : await watchTakeDown(this.context, documentId, this.watchdog)
    return {read, found: loss ? {...found, loss} : found}
  }

  async watch(situation: Situation): Promise<Report> {
    const report = await watch(this.context, situation, this.watchdog)
    if (report.isUnverified)
      this.report.unverified.push(documentRef(this.context, situation.document))
    return report
  }

  watchRecord(workflow: Workflow, copies: RecordedCopies): Promise<Report['loss']> {
    return watchRecord(this.context, workflow, copies, this.watchdog)
  }

  /** A run's alarms are one message, and so are the pages that it found had arrived from nowhere. */
  async tell(reports: readonly Report[]): Promise<void> {
    const withReceipts = (event: WorkflowViolationEvent | WorkflowUnverifiedEvent) =>
      [event, this.receiptsOf('watchdog', event.document.id)] as const
    const violations = reports.flatMap(alarmsIn)
    const arrivals = reports.flatMap(({arrival}) => arrival ?? [])
    const channels = violations.length + arrivals.length > 1 ? this.channels : this.batching
    this.violations.push(...violations)
    await deliverTogether(violations.map(withReceipts), channels, this.report)
    await deliverTogether(arrivals.map(withReceipts), channels, this.report, mergeArrivals)
  }

  /** An import sets off a trigger for each page. The first of an hour is told, and the next sweep or tick has the rest. */
  async tellOnTrigger(reports: readonly Report[]): Promise<void> {
    const {now} = this.context
    const time = new Date(now).toISOString()
    const hour = time.slice(0, 13)
    const isFirst =
      reports.some(({arrival}) => arrival) &&
      (await this.receiptsOf('watchdog', 'arrivals').lasting([hour], now)).get(hour) === time
    await this.tell(reports.filter(({arrival}) => isFirst || !arrival))
  }

  /** After a document's other messages, some of which have a new link in them. They do not wait for a digest. */
  async renewLinks(situation: Situation): Promise<void> {
    if (!this.options.reviewLinks) return
    const {due, awaitsQuiet = false} = await renewals(this.context, situation)
    this.awaitsQuiet ||= awaitsQuiet
    await deliver(
      new Map(due),
      this.receiptsOf('trail', getPublishedId(situation.document._id)),
      this.channels.filter(({personal}) => personal),
      this.report,
    )
  }

  send(scope: Scope, subject: string, outbox: Outbox): Promise<void> {
    return deliver(outbox, this.receiptsOf(scope, subject), this.batching, this.report)
  }

  sendDigests(): Promise<void> {
    return this.digests.flush(this.channels, (events) => refresh(this.context, events), this.report)
  }

  /** Visits the matching documents of the types that have a workflow, as `$types`. */
  async forEach(
    query: PagedQuery,
    visit: (document: ContentDocument) => Promise<unknown>,
  ): Promise<void> {
    const {client, definitions} = this.context.backend
    const types = typesOf((await definitions()).all)
    for await (const page of pagesOf<ContentDocument>(client, {
      ...query,
      params: {...query.params, types},
    })) {
      for (const document of page) await this.attempt(() => visit(document))
    }
  }

  /** One document's trouble goes in the report, and does not stop the rest. */
  async attempt(work: () => Promise<unknown>): Promise<void> {
    await work().catch((error: unknown) => this.report.failed.push({error}))
  }

  private get watchdog(): WorkflowWatchdogOptions {
    return this.options.watchdog || {}
  }

  private get batching(): WorkflowChannel[] {
    return this.channels.map((channel) => this.digests.around(channel))
  }

  private receiptsOf(scope: Scope, subject: string): Receipts {
    const receipts = new Receipts(this.context.backend.client, scope, subject, {
      names: this.channels.map(({name}) => name),
      since: this.context.channelsSince,
    })
    this.receipts.push(receipts)
    return receipts
  }
}

/** The plugin's own writes set off triggers too. */
export function isOwnDocument(id: string): boolean {
  return [RECORD_PREFIX, ABSENCE_PREFIX, `${RECEIPTS_TYPE}.`].some((prefix) =>
    id.startsWith(prefix),
  )
}

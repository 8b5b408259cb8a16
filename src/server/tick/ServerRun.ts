import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {givingUp} from '../channels/givingUp'
import {
  type WorkflowDelivery,
  WorkflowDeliveryError,
  type WorkflowReport,
} from '../delivery/deliver'
import {Digests} from '../delivery/Digests'
import {contextOf, isOwnDocument, NotifierRun} from '../notifier/NotifierRun'
import type {WorkflowPublication} from '../publisher/publishIfDue'
import {publishWhatIsDue} from '../publisher/publishWhatIsDue'
import type {RunContext} from '../run/context'
import type {Report} from '../watchdog/report'
import type {WorkflowServerOptions} from './options'

/** What one call of the server did. */
export interface WorkflowServerReport extends WorkflowReport {
  /** The messages that were kept for a digest. They are in `sent` once that has gone out. */
  readonly held: WorkflowDelivery[]
  /** The drafts that were published, or refused. */
  readonly publications: WorkflowPublication[]
}

/** Thrown once everything else has been tried. A later tick tries again what failed. */
export class WorkflowServerError extends WorkflowDeliveryError {
  constructor(override readonly report: WorkflowServerReport) {
    super(report)
  }
}

/** How it went with one draft, version or page. */
export interface Handled {
  readonly id: string
  /** False if a later run has to come back to it. */
  readonly isFinished: boolean
  /** The revisions that have been dealt with. */
  readonly read: readonly ContentDocument[]
  /** What the watchdog found. Nobody has been told of it yet. */
  readonly found?: Report
}

/** Sanity answers ten requests for history at once, and Studio needs some of those. */
const PAGES_AT_ONCE = 4
/** A long run reads the definitions and the members again after this. */
const CONTEXT_LASTS_MS = 10_000

/** One call of the server: the publisher, the notifier and the watchdog, with one report. */
export class ServerRun {
  readonly report: WorkflowServerReport = {
    sent: [],
    held: [],
    failed: [],
    unverified: [],
    publications: [],
  }
  readonly options: WorkflowServerOptions
  /** For each page that the publisher has looked at, the part that it waits for, if it does. */
  readonly awaitedParts = new Map<string, string | undefined>()
  private latest: RunContext
  private readonly digests: Digests

  constructor(
    options: WorkflowServerOptions,
    readonly signal?: AbortSignal,
  ) {
    this.options = {...options, channels: options.channels.map(givingUp)}
    this.latest = this.newContext()
    this.digests = new Digests(this.latest.backend.client)
  }

  get context(): RunContext {
    if (Date.now() - this.latest.now > CONTEXT_LASTS_MS) this.latest = this.newContext()
    return this.latest
  }

  /** Does some work, whose failure goes in the report. False if a later run has to do it again. */
  async attempt(work: (notifier: NotifierRun) => Promise<unknown>): Promise<boolean> {
    const notifier = new NotifierRun(this.options, this.context, this.digests)
    await notifier.attempt(() => work(notifier))
    const {sent, failed, unverified} = notifier.report
    for (const delivery of sent)
      this.report[this.digests.hasHeld(delivery) ? 'held' : 'sent'].push(delivery)
    this.report.sent.push(...this.digests.sent.splice(0))
    this.report.failed.push(...failed)
    this.report.unverified.push(...unverified)
    return notifier.isFinished
  }

  /** All that these documents need. The copies of one page take turns, and a few pages go at once. */
  async handle(ids: readonly string[], {publishes} = {publishes: true}): Promise<Handled[]> {
    const pages = new Map<string, Set<string>>()
    for (const id of ids.filter((one) => !isOwnDocument(one)))
      pages.set(getPublishedId(id), (pages.get(getPublishedId(id)) ?? new Set<string>()).add(id))

    const line = pages.entries()
    const handled: Handled[] = []
    const work = async (): Promise<void> => {
      for (const [page, copies] of line) {
        const hasDraft = copies.has(page) && copies.delete(getDraftId(page))
        for (const id of copies) {
          const one = await this.handleOne(id, publishes)
          handled.push(one)
          // Whoever looks at a page looks at its draft.
          if (id === page && hasDraft)
            handled.push({...one, id: getDraftId(page), found: undefined})
        }
      }
    }
    await Promise.all(Array.from({length: PAGES_AT_ONCE}, work))
    return handled
  }

  async publish(id: string, context: RunContext): Promise<void> {
    const publications = await publishWhatIsDue(context, id, this.options.locale)
    this.report.publications.push(...publications.filter(({state}) => state !== 'waiting'))
    const [{documentId, refusals}] = publications
    const part = refusals.find(({cause}) => cause === 'waits-for-part')
    this.awaitedParts.set(documentId, part && String(part.details.id))
  }

  /** The report, or an error that has it. */
  end(): WorkflowServerReport {
    if (this.report.failed.length > 0) throw new WorkflowServerError(this.report)
    return this.report
  }

  private async handleOne(id: string, publishes: boolean): Promise<Handled> {
    if (this.signal?.aborted) return {id, isFinished: false, read: []}
    let seen: Pick<Handled, 'read' | 'found'> = {read: []}
    const isFinished = await this.attempt(async (notifier) => {
      // Neither waits on the other's failure.
      if (publishes) await notifier.attempt(() => this.publish(id, notifier.context))
      seen = await notifier.handle(id)
    })
    return {id, isFinished, ...seen}
  }

  private newContext(): RunContext {
    const {watchdog, trustedRobots = []} = this.options
    const own = watchdog || {}
    const trusted = [...trustedRobots, ...(own.trustedRobots ?? [])]
    return contextOf({...this.options, watchdog: {...own, trustedRobots: trusted}})
  }
}

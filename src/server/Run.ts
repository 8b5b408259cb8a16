import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'

import {type ContentDocument, lookalikeOf} from '../engine/content/document'
import {invalidity, lookUp} from '../engine/lookUp'
import {WorkflowError} from '../engine/refusal'
import type {Situation, Subject} from '../engine/situation'
import {readTrail} from '../engine/trail/trail'
import {withReleasesApi} from '../store/apiVersion'
import {backendOf} from '../store/backend'
import {retrying} from '../store/failure'
import {type PagedQuery, pagesOf} from '../store/paging'
import {fetchPeople, type Person} from '../store/people'
import {IS_NO_LOOKALIKE} from '../store/placement'
import type {RunContext} from './context'
import {deliver, type Outbox, type WorkflowReport} from './deliver'
import type {WorkflowChannel, WorkflowEvent, WorkflowViolationEvent} from './events'
import {fetchDone, HORIZON_MS, KEYS_PER_PAGE, Ledger, type Scope, switchedOnAt} from './Ledger'
import {digestsOf, type WorkflowReminderOptions} from './reminders'
import {entriesByCommand, eventsOf} from './trailEvents'
import {violationOf, type WorkflowWatchdogOptions} from './watchdog'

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
}

/** One call of the notifier. It reads the definitions and the members once, and keeps the score. */
export class Run {
  readonly report: WorkflowReport = {sent: [], failed: []}
  readonly violations: WorkflowViolationEvent[] = []
  private readonly context: RunContext
  private readonly client: SanityClient
  private switchedOn: Promise<number> | undefined

  constructor(private readonly options: WorkflowNotifierOptions) {
    const backend = backendOf(options.client)
    this.client = withReleasesApi(backend.client)
    let people: Promise<readonly Person[]> | undefined
    this.context = {
      backend: {...backend, client: this.client},
      people: () => (people ??= retrying(() => fetchPeople(this.client))),
      studioUrl: options.studioUrl,
      now: Date.now(),
    }
  }

  /** A trigger only says which document to look at. By now it may be published, or gone. */
  async handle(documentId: string, {watches}: {watches: boolean}): Promise<void> {
    const id = getPublishedId(documentId)
    const editedId = isPublishedId(documentId) ? getDraftId(id) : documentId
    const [edited, live] = await retrying(() =>
      this.client.getDocuments([editedId, id], {tag: 'workflows.document'}),
    )

    const published = live ? await this.situationOf({document: live, live}) : undefined
    const working = edited ? await this.situationOf({document: edited, live}) : undefined
    await this.tell(
      id,
      [published, working].flatMap((situation) => situation ?? []),
    )
    if (published && watches && isPublishedId(documentId)) await this.watch(published)
  }

  /** Only a document that has an entry with no receipt is looked at. */
  async catchUp(): Promise<void> {
    const start = await this.since()
    const since = new Date(start).toISOString()
    const isDone = await fetchDone(this.client, 'trail', since)
    const query = {
      filter: `_type in $types && _updatedAt >= $since && defined(statuses) && ${IS_NO_LOOKALIKE}`,
      fields:
        '_type, "statuses": statuses[dateTime(completedAt) >= dateTime($since)]{_key, event, statusSlug, completedAt, documentId}',
      params: {since},
      perspective: 'raw',
      pageSize: KEYS_PER_PAGE,
    } as const
    await this.forEach(query, async (copy) => {
      const names = entriesByCommand(readTrail(copy), start).map(([name]) => name)
      const isOwed = names.some((name) => !isDone(getPublishedId(copy._id), name))
      if (isOwed) await this.handle(copy._id, {watches: false})
    })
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
      const situation = await this.situationOf({document: live, live})
      if (situation) await this.watch(situation)
    })
  }

  async remind(options: WorkflowReminderOptions): Promise<void> {
    for (const definition of (await this.context.backend.definitions()).all) {
      if (!definition.workflow)
        this.report.failed.push({error: new WorkflowError([invalidity(definition)])})
    }
    for (const digest of await digestsOf(this.context, options)) {
      await this.attempt(() => this.sendOne('reminders', digest.recipients[0]?.id ?? '', digest))
    }
  }

  /** Publishing copies the trail, so an entry in both copies is told once, from the one in work. */
  private async tell(id: string, copies: readonly Situation[]): Promise<void> {
    if (copies.length === 0) return
    const {context} = this
    const since = await this.since()
    const outbox = copies.flatMap((situation) =>
      entriesByCommand(situation.trail, since).map(
        ([key, entries]) =>
          [key, async () => eventsOf(context, situation, entries, await context.people())] as const,
      ),
    )
    await this.send('trail', id, new Map(outbox))
  }

  private async watch(situation: Situation): Promise<void> {
    const violation = await violationOf(this.context, situation, this.options.watchdog || {})
    if (!violation) return
    this.violations.push(violation)
    await this.sendOne('watchdog', violation.document.id, violation)
  }

  private sendOne(scope: Scope, subject: string, event: WorkflowEvent): Promise<void> {
    return this.send(scope, subject, new Map([[event.id, () => [event]]]))
  }

  private send(scope: Scope, subject: string, outbox: Outbox): Promise<void> {
    const ledger = new Ledger(this.client, scope, subject)
    return deliver(outbox, ledger, this.options.channels, this.report)
  }

  private async situationOf(subject: Subject): Promise<Situation | undefined> {
    if (lookalikeOf(subject.document)) return undefined
    const lookup = lookUp(await this.context.backend.definitions(), subject)
    if (lookup.state === 'blocked') throw new WorkflowError([lookup.refusal])
    return lookup.situation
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

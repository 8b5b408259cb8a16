import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'

import {fetchCopies} from '../../store/documents/subject'
import {beat, type Rhythm} from '../../store/receipts/heartbeat'
import {jobsOf} from '../notifier/options'
import {remind} from '../notifier/remind'
import {draftsToLookAt} from '../publisher/draftsToLookAt'
import {alarmsIn, type Report} from '../watchdog/report'
import {changeOf, fetchChanges} from './changes'
import {clearReceipts} from './clearReceipts'
import {fetchGatesStamp} from './gateFacts'
import {findGonePages} from './gonePages'
import {Progress} from './Progress'
import type {ServerRun} from './ServerRun'

/** A write can show in queries later than one that was made after it, so each tick looks this far back. */
const OVERLAP_MS = 5 * 60_000
const LARGEST_BATCH = 32
/** With this much failing, new changes wait: the progress has to fit in one request. */
const MOST_RETRIES = 10_000
const ARRIVALS_PER_MESSAGE = 1000
const BEAT_EVERY_MS = 5 * 60_000
const DAY_BEGINS_MS = 7 * 60 * 60_000
/** Among the retries, beside the documents. No document has such an id. */
const DAILY_WORK = '#daily'

/** All that is due on a schedule. Progress is saved as it goes, so it may be cut off anywhere. */
export async function tick(run: ServerRun, rhythm?: Rhythm): Promise<void> {
  const {client} = run.context.backend
  const sayItRuns = (): Promise<number> =>
    beat(client, [...jobsOf(run.options), 'publishing'], rhythm)
  const now = await sayItRuns()
  const progress = await Progress.fetch(
    client,
    run.options.channels.map(({name}) => name),
  )
  await new Tick(run, progress, now, sayItRuns).work()
}

class Tick {
  /** The documents that are owed a try, and have not had it in this tick. */
  private readonly retries: Set<string>
  /** The pages that came from nowhere, of which the administrators get one message. */
  private readonly arrivals = new Map<string, Report>()
  private readonly skewMs: number
  private lastBeat = Date.now()

  constructor(
    private readonly run: ServerRun,
    private readonly progress: Progress,
    /** By the Content Lake's clock. */
    private readonly began: number,
    private readonly sayItRuns: () => Promise<unknown>,
  ) {
    this.retries = new Set(progress.dueRetries())
    this.skewMs = began - Date.now()
  }

  async work(): Promise<void> {
    const {run, progress, retries} = this
    const wasBehind = retries.size > 0
    const isDailyOwed = retries.delete(DAILY_WORK)
    const isNewDay = this.beginDay()
    const sendDigests = (): Promise<unknown> => run.attempt((notifier) => notifier.sendDigests())
    const steps = [
      () => this.handleChanges(),
      () => this.queueGonePages(),
      () => this.queueWaitingDrafts(),
      () => this.queueFreedPages(),
      // A long line of retries must not keep these from ever having their turn.
      wasBehind && sendDigests,
      isDailyOwed && (() => this.doDailyWork()),
      () => this.inBatches([...retries], (ids) => this.handle(ids)),
      () => this.tellOfArrivals(),
      sendDigests,
      isNewDay && !isDailyOwed && (() => this.doDailyWork()),
    ]
    // One step's failure does not keep the others from being done.
    for (const step of steps) if (step && !run.signal?.aborted) await run.attempt(step)
    await progress.save()
  }

  /** False if today has begun already. */
  private beginDay(): boolean {
    const {run, progress} = this
    const timeZone = run.options.reminders?.timeZone ?? 'UTC'
    const today = new Intl.DateTimeFormat('sv', {timeZone}).format(Date.now() - DAY_BEGINS_MS)
    if (progress.day === today) return false
    progress.day = today
    progress.queue([DAILY_WORK])
    // A gate can also open in ways that leave no trace, such as a change of role.
    progress.gates &&= 'unknown'
    return true
  }

  private async handleChanges(): Promise<void> {
    const {run, progress} = this
    if (progress.from === undefined) progress.advance(await run.context.since())
    const changes = await fetchChanges(run.context, progress.from ?? 0)
    const settled = this.began - OVERLAP_MS
    // A record's change goes with its page's, which were one transaction.
    const byPage = new Map<string, typeof changes>()
    for (const change of changes.filter((one) => !progress.hasHandled(one)))
      byPage.set(getPublishedId(change.id), [
        ...(byPage.get(getPublishedId(change.id)) ?? []),
        change,
      ])

    const isThrough = await this.inBatches([...byPage.values()], async (batch, next) => {
      if (progress.retryCount >= MOST_RETRIES)
        throw new Error(
          `${progress.retryCount} documents have failed, so newer changes wait for those`,
        )
      await this.handle(batch.flat().map(({id}) => id))
      // A part that has changed may no longer be together with the page that waits for it.
      const changed = new Set<string>(batch.flat().map(({id}) => getPublishedId(id)))
      this.queue([...progress.awaited].flatMap(([page, part]) => (changed.has(part) ? page : [])))
      progress.noteHandled(batch.flat())
      progress.advance(Math.min(next?.[0]?.at ?? settled, settled))
    })
    if (isThrough) progress.advance(settled)
  }

  private async queueGonePages(): Promise<void> {
    const {run, progress} = this
    const {gone, census} = await findGonePages(
      run.context,
      progress.census,
      Date.now() + this.skewMs,
    )
    if (this.queue(gone)) progress.census = census
  }

  /** Drafts that have not changed are judged again when their gates may have opened. */
  private async queueWaitingDrafts(): Promise<void> {
    const {run, progress} = this
    const gates = await fetchGatesStamp(run.context.backend)
    if (gates === progress.gates) return
    const ids: string[] = []
    // Work from before the server's first run has to be verified too, while history has it.
    for await (const {_id, isDue} of draftsToLookAt(run.context))
      if (isDue || !progress.gates) ids.push(_id)
    if (this.queue(ids)) progress.gates = gates
  }

  /** A part may be of a type that has no workflow, whose changes the server does not follow. */
  private async queueFreedPages(): Promise<void> {
    const pairs = [...this.progress.awaited].map((ids) => ids.map(getDraftId))
    const {found} = await fetchCopies(this.run.context.backend.client, [...new Set(pairs.flat())])
    this.queue(pairs.flatMap((ids) => (ids.every((id) => found.has(id)) ? [] : ids.slice(0, 1))))
  }

  /** False if there was no room for all of them. */
  private queue(ids: readonly string[]): boolean {
    const fitting = ids.slice(0, Math.max(MOST_RETRIES / 2 - this.progress.retryCount, 0))
    this.progress.queue(fitting)
    for (const id of fitting) this.retries.add(id)
    return fitting.length === ids.length
  }

  private async doDailyWork(): Promise<void> {
    const {run, progress} = this
    const hasReminded = await run.attempt((notifier) =>
      remind(notifier, run.options.reminders ?? {}),
    )
    const hasCleared = await run.attempt(() =>
      clearReceipts(run.context.backend.client, run.signal),
    )
    progress.noteTry(DAILY_WORK, hasReminded && hasCleared && !run.signal?.aborted)
  }

  private async handle(ids: readonly string[]): Promise<void> {
    const {run, progress} = this
    const handled = await run.handle(ids)
    for (const [page, part] of run.awaitedParts)
      if (part) progress.awaited.set(page, part)
      else progress.awaited.delete(page)
    run.awaitedParts.clear()
    const alarms = handled.flatMap(({found}) => (found && alarmsIn(found).length > 0 ? found : []))
    const hasTold = await run.attempt((notifier) => notifier.tell(alarms))
    for (const {id, isFinished, read, found} of handled) {
      if (found?.arrival) this.arrivals.set(id, found)
      this.retries.delete(id)
      progress.noteTry(
        id,
        isFinished && !found?.arrival && (hasTold || alarmsIn(found).length === 0),
      )
      // What the server has just written itself is no news to the next tick.
      const covered = isPublishedId(id) ? [id, getDraftId(id)] : [id]
      progress.noteHandled(covered.flatMap((copy) => read.map((one) => changeOf(copy, one))))
    }
    if (this.arrivals.size >= ARRIVALS_PER_MESSAGE) await this.tellOfArrivals()
  }

  private async tellOfArrivals(): Promise<void> {
    const hasTold = await this.run.attempt((notifier) => notifier.tell([...this.arrivals.values()]))
    for (const id of this.arrivals.keys()) if (hasTold) this.progress.noteTry(id, true)
    this.arrivals.clear()
  }

  /** The batches begin small, so that even a tick with little time gets somewhere. False if it was stopped. */
  private async inBatches<Item>(
    items: readonly Item[],
    work: (batch: Item[], next: Item | undefined) => Promise<void>,
  ): Promise<boolean> {
    for (
      let at = 0, size = 1;
      at < items.length;
      at += size, size = Math.min(2 * size, LARGEST_BATCH)
    ) {
      if (this.run.signal?.aborted) return false
      await work(items.slice(at, at + size), items[at + size])
      await this.progress.save()
      if (Date.now() - this.lastBeat < BEAT_EVERY_MS) continue
      this.lastBeat = Date.now()
      await this.sayItRuns()
    }
    return true
  }
}

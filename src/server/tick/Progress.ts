import type {SanityClient} from '@sanity/client'

import {isRecord, recordsOf, textOf, textsOf, type Unchecked} from '../../engine/json'
import {retrying} from '../../store/api/failure'
import {RECEIPTS_OPTIONS, RECEIPTS_TYPE, receiptsId} from '../../store/receipts/receipts'
import {HORIZON_MS, HOUR_MS} from '../delivery/Receipts'
import type {Change} from './changes'
import type {Census} from './gonePages'

interface Retry {
  readonly since: number
  readonly triedAt: number
}

/**
 * How far the ticks have come. Whatever a tick saves is true by itself, so two ticks at once need no
 * lock: the one that saves last only has some work done twice, and receipts keep that from showing.
 */
export class Progress {
  /** All that was written before this time has been handled, or is among the retries. */
  from: number | undefined
  /** The live pages as they were last counted. */
  census: Census | undefined
  /** Stands for the rules, tasks and comments by which the waiting drafts were last judged. */
  gates: string | undefined
  /** The last day whose daily work has been put among the retries. */
  day: string | undefined
  /** The pages that are ready to publish, each with a part that it waits for. */
  readonly awaited: Map<string, string>
  /** The times of the changes since `from` that have been handled, by their keys. */
  private readonly handled: Map<string, number>
  private readonly retries: Map<string, Retry>
  private saved: string

  /** Servers with other channels each have their own, since one cannot do the other's work. */
  static async fetch(client: SanityClient, channels: readonly string[]): Promise<Progress> {
    const id = receiptsId('progress', JSON.stringify(channels.toSorted()))
    const stored = await retrying(() => client.getDocument(id, RECEIPTS_OPTIONS))
    return new Progress(client, id, stored ?? {})
  }

  private constructor(
    private readonly client: SanityClient,
    private readonly id: string,
    {from, census, gates, day, awaited, handled, retries}: Unchecked,
  ) {
    this.from = typeof from === 'number' ? from : undefined
    this.census = isRecord(census)
      ? {count: Number(census.count), records: Number(census.records ?? 0), at: String(census.at)}
      : undefined
    this.gates = textOf(gates)
    this.day = textOf(day)
    this.awaited = new Map(recordsOf(awaited).map(({page, part}) => [String(page), String(part)]))
    this.handled = new Map(
      textsOf(handled)
        .map((line) => line.split(' '))
        .map(([key = '', at]) => [key, Number(at)]),
    )
    this.retries = new Map(
      recordsOf(retries).map(({id, since, triedAt}) => [
        String(id),
        {since: Number(since), triedAt: Number(triedAt)},
      ]),
    )
    this.saved = JSON.stringify(this.fields)
  }

  hasHandled({key}: Change): boolean {
    return this.handled.has(key)
  }

  noteHandled(changes: readonly Change[]): void {
    for (const {key, at} of changes) this.handled.set(key, at)
  }

  /** Moves `from` on. While nothing happens there is no need to, which saves a write. */
  advance(to: number): void {
    if (this.from !== undefined && (this.handled.size === 0 || to < this.from)) return
    // The Content Lake keeps times to the second.
    const from = (this.from = Math.floor(to / 1000) * 1000 - 1000)
    for (const [key, at] of this.handled) if (at < from) this.handled.delete(key)
  }

  /** What is unfinished is tried again for as long as its messages would still be sent. */
  noteTry(id: string, isFinished: boolean): void {
    const {since = Date.now()} = this.retries.get(id) ?? {}
    if (isFinished || Date.now() - since > HORIZON_MS) this.retries.delete(id)
    else this.retries.set(id, {since, triedAt: Date.now()})
  }

  /** Puts work among the retries, where it is safe from a cut. */
  queue(ids: readonly string[]): void {
    for (const id of ids) {
      const {triedAt = Date.now()} = this.retries.get(id) ?? {}
      this.retries.set(id, {since: Date.now(), triedAt})
    }
  }

  get retryCount(): number {
    return this.retries.size
  }

  /** Each tick for an hour, and hourly after that. What has waited longest comes first. */
  dueRetries(): string[] {
    return [...this.retries]
      .filter(
        ([, {since, triedAt}]) => triedAt - since < HOUR_MS || Date.now() - triedAt >= HOUR_MS,
      )
      .sort(([, a], [, b]) => a.triedAt - b.triedAt)
      .map(([id]) => id)
  }

  async save(): Promise<void> {
    const {fields} = this
    if (JSON.stringify(fields) === this.saved) return
    const createOrReplace = {...fields, _id: this.id, _type: RECEIPTS_TYPE}
    await retrying(() =>
      this.client.mutate([{createOrReplace}], {...RECEIPTS_OPTIONS, returnDocuments: false}),
    )
    this.saved = JSON.stringify(fields)
  }

  private get fields(): Unchecked {
    const {from, census, gates, day} = this
    return {
      from,
      census,
      gates,
      day,
      awaited: [...this.awaited].map(([page, part], at) => ({_key: `a${at}`, page, part})),
      handled: [...this.handled].map(([key, at]) => `${key} ${at}`),
      retries: [...this.retries].map(([id, retry], at) => ({_key: `r${at}`, id, ...retry})),
    }
  }
}

import type {SanityClient} from '@sanity/client'

import {hash} from '../engine/content/fingerprint'
import {recordsOf, textsOf} from '../engine/json'
import {DAY_MS} from '../engine/questions/deadline'
import {isStaleOrTransient, retrying} from '../store/failure'
import {pagesOf} from '../store/paging'

export const RECEIPTS_TYPE = 'workflow.receipts'
/** What is older than this is not sent any more, so its receipt can go. */
export const HORIZON_MS = 7 * DAY_MS
/** A run that has claimed something and not reported back by then is taken to have died. */
const LEASE_MS = 15 * 60_000
const OPTIONS = {tag: 'workflows.receipts'} as const

export type Scope = 'trail' | 'watchdog' | 'reminders' | 'digests'

/** How the messages about one thing stand. */
export interface Receipt {
  readonly _key: string
  readonly state: 'claimed' | 'failed' | 'done'
  /** The deliveries that went through, as `channel/person` or `channel/event type`. */
  readonly sent: readonly string[]
  /** When a failed one may be tried again, or a claim runs out. */
  readonly until: string
  /** The run that wrote it. */
  readonly run: string
}

/**
 * The receipts about one document or person, kept in one document of their own. Its id has a dot,
 * so it is private even in a public dataset. Its revision lock is what keeps two runs apart.
 */
export class Ledger {
  private readonly id: string
  private readonly run = crypto.randomUUID()

  constructor(
    private readonly client: SanityClient,
    private readonly scope: Scope,
    private readonly subject: string,
  ) {
    this.id = ledgerId(scope, subject)
  }

  /** Takes those of `names` that nobody has dealt with, or is dealing with. By name. */
  async claim(names: readonly string[], now: number): Promise<Map<string, Receipt>> {
    if (names.length === 0) return new Map()
    const keys = new Map(names.map((name) => [receiptKey(name), name]))
    const until = new Date(now + LEASE_MS).toISOString()

    return retrying(async () => {
      const stored = await this.client.getDocument(this.id, OPTIONS)
      const receipts = new Map(
        readReceipts(stored?.receipts).map((receipt) => [receipt._key, receipt]),
      )
      const claimed = new Map<string, Receipt>()
      for (const [_key, name] of keys) {
        const known = receipts.get(_key)
        if (known && !this.mayTake(known, now)) continue
        const receipt = {
          _key,
          state: 'claimed',
          sent: known?.sent ?? [],
          until,
          run: this.run,
        } as const
        receipts.set(_key, receipt)
        claimed.set(name, receipt)
      }
      if (claimed.size === 0) return claimed

      const kept = [...receipts.values()].filter(
        (receipt) => keys.has(receipt._key) || Date.parse(receipt.until) > now - 2 * HORIZON_MS,
      )
      const {id: _id, subject} = this
      const write = this.client.transaction()
      if (stored) write.patch(_id, {ifRevisionID: stored._rev, set: {receipts: kept}})
      else write.create({_id, _type: RECEIPTS_TYPE, subject, receipts: kept})
      await write.commit({...OPTIONS, returnDocuments: false})
      return claimed
    }, isStaleOrTransient)
  }

  async settle(receipt: Receipt): Promise<void> {
    const set = {[`receipts[_key=="${receipt._key}"]`]: receipt}
    await retrying(() =>
      this.client
        .patch(this.id)
        .set(set)
        .commit({...OPTIONS, returnDocuments: false}),
    )
  }

  private mayTake({state, until, run}: Receipt, now: number): boolean {
    if (state === 'done') return false
    // Our own claim: it was saved, and only the answer was lost.
    if (run === this.run) return true
    // A digest that may have gone out is not risked twice. Tomorrow brings the next.
    if (state === 'claimed' && this.scope === 'reminders') return false
    return !(Date.parse(until) > now)
  }
}

function ledgerId(scope: Scope, subject: string): string {
  return `${RECEIPTS_TYPE}.${scope}.${hash(subject)}`
}

function receiptKey(name: string): string {
  return hash(name).slice(0, 16)
}

/** Rows of a few keys each, so that many fit in one request. */
export const KEYS_PER_PAGE = 5000

/** What has been dealt with since a time, for all subjects at once. It may lag, and so say too little. */
export async function fetchDone(
  client: SanityClient,
  scope: Scope,
  since: string,
): Promise<(subject: string, name: string) => boolean> {
  const done = new Map<string, unknown>()
  const pages = pagesOf<{_id: string; keys: unknown}>(client, {
    filter: '_type == $type && _id in path($path) && _updatedAt >= $since',
    fields: '"keys": receipts[state == "done"]._key',
    params: {type: RECEIPTS_TYPE, path: `${RECEIPTS_TYPE}.${scope}.**`, since},
    perspective: 'raw',
    pageSize: KEYS_PER_PAGE,
  })
  for await (const page of pages) for (const {_id, keys} of page) done.set(_id, keys)
  return (subject, name) => textsOf(done.get(ledgerId(scope, subject))).includes(receiptKey(name))
}

function readReceipts(stored: unknown): Receipt[] {
  return recordsOf(stored).map(({_key, state, sent, until, run}) => ({
    _key: String(_key),
    state: state === 'claimed' || state === 'failed' ? state : 'done',
    sent: textsOf(sent),
    until: String(until),
    run: String(run),
  }))
}

/** The trigger that first runs the notifier is about something that has only just happened. */
const FIRST_RUN_GRACE_MS = 5 * 60_000

/** When the notifier first ran on this dataset. What happened before then is history. */
export async function switchedOnAt(client: SanityClient, now: number): Promise<number> {
  const first = {
    _id: `${RECEIPTS_TYPE}.since`,
    _type: RECEIPTS_TYPE,
    since: new Date(now - FIRST_RUN_GRACE_MS).toISOString(),
  }
  const stored = await retrying(
    async () =>
      (await client.getDocument(first._id, OPTIONS)) ?? client.createIfNotExists(first, OPTIONS),
  )
  const since = Date.parse(stored.since)
  if (Number.isNaN(since)) throw new Error(`The document ${first._id} has no valid \`since\` time`)
  return since
}

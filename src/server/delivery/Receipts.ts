import type {SanityClient} from '@sanity/client'

import {digestOf, hash} from '../../engine/content/fingerprint'
import {recordsOf, textsOf} from '../../engine/json'
import {DAY_MS} from '../../engine/time/days'
import {isStaleOrTransient, retrying} from '../../store/api/failure'
import {pagesOf} from '../../store/api/paging'
import {
  RECEIPTS_OPTIONS,
  RECEIPTS_TYPE,
  receiptsId,
  writeReceipts,
} from '../../store/receipts/receipts'
import {fetchShelved} from '../../store/receipts/shelves'

/** What is older than this is not sent any more, so its receipt can go. */
export const HORIZON_MS = 7 * DAY_MS
/** What fails is tried by each run for this long, and after that this often. */
export const HOUR_MS = 60 * 60_000
/** A run that has claimed something and not reported back by then is taken to have died. */
const LEASE_MS = 15 * 60_000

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
  /** It is not cleared out when it is old. */
  readonly isKept?: boolean
  /** The channels for which it is done. Absent means all of them. */
  readonly channels?: readonly string[]
}

/** The channels of a run, and since when each has been in use by any. */
export interface OwnChannels {
  readonly names: readonly string[]
  readonly since: () => Promise<ReadonlyMap<string, number>>
}

/**
 * The receipts about one document or person, kept in one document of their own. Its id has a dot,
 * so it is private even in a public dataset. Its revision lock is what keeps two runs apart.
 */
export class Receipts {
  /** Something that was asked for is in another run's hands, or has to wait, so it may yet fail. */
  hasUnsettled = false
  private readonly id: string
  private readonly run = crypto.randomUUID()

  constructor(
    private readonly client: SanityClient,
    private readonly scope: Scope,
    private readonly subject: string,
    private readonly own?: OwnChannels,
  ) {
    this.id = receiptsId(scope, subject)
  }

  /** Takes those of `names` that nobody has dealt with, or is dealing with. By name. */
  async claim(names: readonly string[], now: number): Promise<Map<string, Receipt>> {
    if (names.length === 0) return new Map()
    const keys = new Map(names.map((name) => [receiptKey(name), name]))
    const until = new Date(now + LEASE_MS).toISOString()

    return retrying(async () => {
      const stored = await this.client.getDocument(this.id, RECEIPTS_OPTIONS)
      const held = stored ?? (await fetchShelved(this.client, this.id))
      const all = new Map(readReceipts(held?.receipts).map((receipt) => [receipt._key, receipt]))
      const claimed = new Map<string, Receipt>()
      for (const [_key, name] of keys) {
        const known = all.get(_key)
        if (known && !this.mayTake(known, now) && !(await this.lacksOwnChannel(known))) {
          this.hasUnsettled ||= known.state !== 'done'
          continue
        }
        const receipt = {
          _key,
          state: 'claimed',
          sent: known?.sent ?? [],
          channels: known?.channels ?? [],
          until,
          run: this.run,
          // An approval can be voided and a request answered at any age, so the horizon does not keep
          // those from being told again.
          isKept: /\/(?:voided|unpublished)$/.test(name) || undefined,
        } as const
        all.set(_key, receipt)
        claimed.set(name, receipt)
      }
      if (claimed.size === 0) return claimed

      const kept = [...all.values()].filter(
        (receipt) =>
          keys.has(receipt._key) ||
          receipt.isKept ||
          Date.parse(receipt.until) > now - 2 * HORIZON_MS,
      )
      await writeReceipts(this.client, this.id, stored, {subject: this.subject, receipts: kept})
      return claimed
    }, isStaleOrTransient)
  }

  async settle(...settled: readonly Receipt[]): Promise<void> {
    if (settled.length === 0) return
    const set = Object.fromEntries(
      settled.map(({channels = [], ...receipt}) => [
        `receipts[_key=="${receipt._key}"]`,
        {
          ...receipt,
          channels:
            receipt.state === 'done'
              ? [...new Set([...channels, ...(this.own?.names ?? [])])]
              : channels,
        },
      ]),
    )
    await retrying(() =>
      this.client
        .patch(this.id)
        .set(set)
        .commit({...RECEIPTS_OPTIONS, returnDocuments: false}),
    )
  }

  /** Since when each of these troubles has lasted. One that is not named has ended, and can begin again. */
  lasting(names: readonly string[], now: number): Promise<Map<string, string>> {
    return retrying(async () => {
      const stored = await this.client.getDocument(this.id, RECEIPTS_OPTIONS)
      const known = recordsOf(stored?.lasting)
      const lasting = names.map((name) => {
        const _key = receiptKey(name)
        return {
          _key,
          since: String(
            known.find((one) => one._key === _key)?.since ?? new Date(now).toISOString(),
          ),
        }
      })
      if (digestOf(lasting) !== digestOf(known))
        await writeReceipts(this.client, this.id, stored, {subject: this.subject, lasting})
      return new Map(names.map((name, at) => [name, lasting[at]?.since ?? '']))
    }, isStaleOrTransient)
  }

  /** Another server, with other channels, has dealt with it. A channel that was added later is owed nothing. */
  private async lacksOwnChannel({state, channels, until}: Receipt): Promise<boolean> {
    const lacking = this.own?.names.filter((name) => channels && !channels.includes(name)) ?? []
    const since = state === 'done' && lacking.length > 0 && (await this.own?.since())
    return lacking.some((name) => since && Number(since.get(name)) <= Date.parse(until))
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
  return (subject, name) => textsOf(done.get(receiptsId(scope, subject))).includes(receiptKey(name))
}

function readReceipts(stored: unknown): Receipt[] {
  return recordsOf(stored).map(({_key, state, sent, until, run, isKept, channels}) => ({
    _key: String(_key),
    state: state === 'claimed' || state === 'failed' ? state : 'done',
    sent: textsOf(sent),
    until: String(until),
    run: String(run),
    isKept: isKept === true || undefined,
    channels: Array.isArray(channels) ? textsOf(channels) : undefined,
  }))
}

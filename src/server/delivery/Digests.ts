import type {SanityClient, Transaction} from '@sanity/client'

import {hash} from '../../engine/content/fingerprint'
import {recordsOf, type Unchecked} from '../../engine/json'
import {retrying} from '../../store/api/failure'
import {RECEIPTS_OPTIONS, RECEIPTS_TYPE} from '../../store/receipts/receipts'
import {
  outcomeOf,
  type WorkflowDelivery,
  type WorkflowFailure,
  type WorkflowReport,
} from './deliver'
import {sendGroup} from './deliverTogether'
import type {WorkflowChannel, WorkflowEvent} from '../events/events'
import {EVENT_TYPES, speaksForParts} from '../events/eventTypes'
import {HORIZON_MS, HOUR_MS, Receipts} from './Receipts'

const WINDOW_MS = 10 * 60_000
const PREFIX = `${RECEIPTS_TYPE}.batch.`

/** Events that have waited, as they would be told now. */
export type Refresh = (events: readonly WorkflowEvent[]) => Promise<WorkflowEvent[]>

/** The messages that wait for a digest, in one private document for each person and channel. */
export class Digests {
  /** What has gone out in digests. */
  readonly sent: WorkflowDelivery[] = []
  private readonly held = new Set<string>()
  /** The documents that this run has added to, which a query may not show yet, and until when each is full. */
  private readonly fullUntil = new Map<string, number>()

  constructor(private readonly client: SanityClient) {}

  /** The same channel, holding back what is over its `batchAfter`. */
  around(channel: WorkflowChannel): WorkflowChannel {
    const {batchAfter} = channel
    if (batchAfter === undefined || !channel.personal) return channel
    return {
      ...channel,
      send: async (event) => {
        const waits = mayWait(event) && (await this.hold(channel.name, event, batchAfter))
        if (waits) this.held.add(nameOf({channel: channel.name, event}))
        else await channel.send(event)
      },
    }
  }

  /** Whether this run has kept a message for a digest, in place of sending it. */
  hasHeld(delivery: WorkflowDelivery): boolean {
    return this.held.has(nameOf(delivery))
  }

  /** Sends each person one digest of what waits for them. */
  async flush(
    channels: readonly WorkflowChannel[],
    refresh: Refresh,
    {failed}: Pick<WorkflowReport, 'failed'>,
  ): Promise<void> {
    if (channels.every(({batchAfter}) => batchAfter === undefined)) return
    const query =
      '*[_type == $type && _id in path($path) && count(messages[defined(event)]) > 0]._id'
    const ids = await retrying(() =>
      this.client.fetch<string[]>(
        query,
        {type: RECEIPTS_TYPE, path: `${PREFIX}**`},
        {...RECEIPTS_OPTIONS, perspective: 'raw'},
      ),
    )
    for (const id of new Set([...ids, ...this.fullUntil.keys()]))
      failed.push(
        ...(await this.sendDigest(id, channels, refresh).catch((error: unknown) => [{error}])),
      )
  }

  /** Appending takes no lock, and gives each of many runs at once its own place in the line. */
  private async hold(channel: string, event: WorkflowEvent, batchAfter: number): Promise<boolean> {
    const _id = PREFIX + hash(`${channel}/${event.recipients[0]?.id}`)
    const _key = hash(event.id).slice(0, 16)
    const own = `messages[_key=="${_key}"]`
    const appending = (message: object): Transaction =>
      this.client
        .transaction()
        .createIfNotExists({_id, _type: RECEIPTS_TYPE, channel, messages: []})
        .patch(_id, {
          unset: [own],
          insert: {after: 'messages[-1]', items: [{_key, at: Date.now(), ...message}]},
        })
    // In a flood, reading the whole line again for each message would cost its length squared.
    if (Date.now() < (this.fullUntil.get(_id) ?? 0)) {
      await retrying(() =>
        appending({event: JSON.stringify(event)}).commit({
          ...RECEIPTS_OPTIONS,
          returnDocuments: false,
        }),
      )
      return true
    }
    const written = await retrying(() =>
      appending({}).commit({...RECEIPTS_OPTIONS, returnDocuments: true, returnFirst: false}),
    )
    const messages = recordsOf(written.at(-1)?.messages)
    const old = messages.filter(({at}) => Number(at) <= Date.now() - WINDOW_MS)
    const waits = messages.length - old.length > batchAfter
    const unset = old
      .filter((message) => !message.event)
      .map((message) => `messages[_key=="${message._key}"]`)
    const set = waits ? {[`${own}.event`]: JSON.stringify(event)} : {}
    if (waits || unset.length > 0)
      await retrying(() =>
        this.client.patch(_id, {set, unset}).commit({...RECEIPTS_OPTIONS, returnDocuments: false}),
      )
    if (waits) this.fullUntil.set(_id, Number(messages.at(-batchAfter - 1)?.at) + WINDOW_MS)
    return waits
  }

  /** One that fails is tried again by each run for an hour, and then hourly for seven days. */
  private async sendDigest(
    id: string,
    channels: readonly WorkflowChannel[],
    refresh: Refresh,
  ): Promise<WorkflowFailure[]> {
    const stored = await retrying(() => this.client.getDocument(id, RECEIPTS_OPTIONS))
    const channel = channels.find(({name}) => name === stored?.channel)
    const all = recordsOf(stored?.messages).filter(({event}) => event)
    const horizon = Date.now() - HORIZON_MS
    const isRecent = ({at}: Unchecked): boolean => Number(at) > horizon
    const waiting = all.filter(isRecent)
    await this.drop(
      id,
      all.filter((message) => !isRecent(message)),
    )
    if (!channel) return []

    const receipts = new Receipts(this.client, 'digests', id)
    const claimed = await receipts.claim(
      waiting.map(({_key}) => String(_key)),
      Date.now(),
    )
    const ours = waiting.filter(({_key}) => claimed.has(String(_key)))
    const [oldest] = ours
    if (!oldest) return []
    try {
      const events = await refresh(ours.map(({event}) => JSON.parse(String(event))))
      await sendGroup(channel, events)
      this.sent.push(...events.map((event) => ({channel: channel.name, event})))
    } catch (error) {
      const isStubborn = Date.now() - Number(oldest.at) > HOUR_MS
      const outcome = outcomeOf([{error}], Date.now() + (isStubborn ? HOUR_MS : 0))
      await receipts.settle(...[...claimed.values()].map((receipt) => ({...receipt, ...outcome})))
      return [{error, delivery: {channel: channel.name, event: JSON.parse(String(oldest.event))}}]
    }
    // The claims are left to run out: there is nothing more to claim.
    await this.drop(id, ours)
    return []
  }

  /** Their times stay, since they count toward `batchAfter`. */
  private async drop(id: string, messages: readonly Unchecked[]): Promise<void> {
    if (messages.length === 0) return
    const unset = messages.map(({_key}) => `messages[_key=="${_key}"].event`)
    await retrying(() =>
      this.client.patch(id, {unset}).commit({...RECEIPTS_OPTIONS, returnDocuments: false}),
    )
  }
}

/** A page's message speaks for its parts, which would go untold if it were out of date by the time of the digest. */
function mayWait(event: WorkflowEvent): boolean {
  return !EVENT_TYPES[event.type].isUrgent && !speaksForParts(event)
}

function nameOf({channel, event}: WorkflowDelivery): string {
  return `${channel}/${event.recipients[0]?.id}/${event.id}`
}

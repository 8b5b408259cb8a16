import type {SanityClient} from '@sanity/client'

import {hash} from '../engine/content/fingerprint'
import {recordsOf} from '../engine/json'
import {retrying} from '../store/failure'
import {outcomeOf} from './deliver'
import {sendGroup} from './deliverTogether'
import type {WorkflowChannel, WorkflowEvent} from './events'
import {Ledger, RECEIPTS_TYPE} from './Ledger'

const WINDOW_MS = 10 * 60_000
const PREFIX = `${RECEIPTS_TYPE}.batch.`
const OPTIONS = {tag: 'workflows.receipts'} as const
/** These are not kept waiting. */
const URGENT: readonly WorkflowEvent['type'][] = ['bypass', 'reminder']

/** The messages that wait for a digest, in one private document for each person and channel. */
export class Batches {
  /** Those that this run has added to, which a query may not show yet. */
  private readonly touched = new Set<string>()

  constructor(private readonly client: SanityClient) {}

  /** The same channel, holding back what is over its `batchAfter`. */
  around(channel: WorkflowChannel): WorkflowChannel {
    const {batchAfter} = channel
    if (batchAfter === undefined || !channel.personal) return channel
    return {
      ...channel,
      send: async (event) => {
        const waits =
          !URGENT.includes(event.type) && (await this.hold(channel.name, event, batchAfter))
        if (!waits) await channel.send(event)
      },
    }
  }

  /** Sends each person one digest of what waits for them. */
  async flush(
    channels: readonly WorkflowChannel[],
    attempt: (work: () => Promise<void>) => Promise<void>,
  ): Promise<void> {
    if (channels.every(({batchAfter}) => batchAfter === undefined)) return
    const query =
      '*[_type == $type && _id in path($path) && count(messages[defined(event)]) > 0]._id'
    const ids = await retrying(() =>
      this.client.fetch<string[]>(
        query,
        {type: RECEIPTS_TYPE, path: `${PREFIX}**`},
        {...OPTIONS, perspective: 'raw'},
      ),
    )
    for (const id of new Set([...ids, ...this.touched]))
      await attempt(() => this.flushOne(id, channels))
  }

  /** Appending takes no lock, and gives each of many runs at once its own place in the line. */
  private async hold(channel: string, event: WorkflowEvent, batchAfter: number): Promise<boolean> {
    const _id = PREFIX + hash(`${channel}/${event.recipients[0]?.id}`)
    const _key = hash(event.id).slice(0, 16)
    const own = `messages[_key=="${_key}"]`
    const written = await retrying(() =>
      this.client
        .transaction()
        .createIfNotExists({_id, _type: RECEIPTS_TYPE, channel, messages: []})
        .patch(_id, {
          unset: [own],
          insert: {after: 'messages[-1]', items: [{_key, at: Date.now()}]},
        })
        .commit({...OPTIONS, returnDocuments: true, returnFirst: false}),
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
        this.client.patch(_id, {set, unset}).commit({...OPTIONS, returnDocuments: false}),
      )
    if (waits) this.touched.add(_id)
    return waits
  }

  private async flushOne(id: string, channels: readonly WorkflowChannel[]): Promise<void> {
    const stored = await retrying(() => this.client.getDocument(id, OPTIONS))
    const channel = channels.find(({name}) => name === stored?.channel)
    const waiting = recordsOf(stored?.messages).filter(({event}) => event)
    if (!channel || waiting.length === 0) return
    const ledger = new Ledger(this.client, 'digests', id)
    const claimed = await ledger.claim(
      waiting.map(({_key}) => String(_key)),
      Date.now(),
    )
    const ours = waiting.filter(({_key}) => claimed.has(String(_key)))
    if (ours.length === 0) return
    await sendGroup(
      channel,
      ours.map(({event}) => JSON.parse(String(event))),
    ).catch(async (error: unknown) => {
      for (const receipt of claimed.values())
        await ledger.settle({...receipt, ...outcomeOf([{error}])})
      throw error
    })
    // The claims are left to run out: there is nothing more to claim.
    const unset = ours.map(({_key}) => `messages[_key=="${_key}"].event`)
    await retrying(() =>
      this.client.patch(id, {unset}).commit({...OPTIONS, returnDocuments: false}),
    )
  }
}

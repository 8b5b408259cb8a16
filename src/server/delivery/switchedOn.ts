import type {SanityClient} from '@sanity/client'

import {recordsOf} from '../../engine/json'
import {isStaleOrTransient, retrying} from '../../store/api/failure'
import {RECEIPTS_OPTIONS, RECEIPTS_TYPE, writeReceipts} from '../../store/receipts/receipts'

const SINCE_ID = `${RECEIPTS_TYPE}.since`
/** The trigger that first runs the notifier is about something that has only just happened. */
const FIRST_RUN_GRACE_MS = 5 * 60_000

/** What happened before these times is history. */
export interface SwitchedOn {
  /** When the notifier first ran on this dataset. */
  readonly notifier: number
  /** When it first ran with each channel, by name. */
  readonly channels: ReadonlyMap<string, number>
}

/** Notes the time for whatever is new. */
export function fetchSwitchedOn(
  client: SanityClient,
  names: readonly string[],
  now: number,
): Promise<SwitchedOn> {
  const first = new Date(now - FIRST_RUN_GRACE_MS).toISOString()
  return retrying(async () => {
    const stored = await client.getDocument(SINCE_ID, RECEIPTS_OPTIONS)
    const since = stored ? stored.since : first
    if (Number.isNaN(Date.parse(since)))
      throw new Error(`The document ${SINCE_ID} has no valid \`since\` time`)

    const known = recordsOf(stored?.channels)
    const added = names
      .filter((name) => known.every((channel) => channel.name !== name))
      .map((name, at) => ({
        _key: `c${known.length + at}`,
        name,
        since: new Date(now).toISOString(),
      }))
    const channels = [...known, ...added]
    if (!stored || added.length > 0)
      await writeReceipts(client, SINCE_ID, stored, {since, channels})
    return {
      notifier: Date.parse(since),
      channels: new Map(
        channels.map((channel) => [String(channel.name), Date.parse(String(channel.since))]),
      ),
    }
  }, isStaleOrTransient)
}

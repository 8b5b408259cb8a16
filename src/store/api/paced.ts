import type {SanityClient} from '@sanity/client'

import {pause} from './failure'

// Sanity takes 25 writes a second from one address. These come to at most 21.
const WRITES_A_SECOND = 18
const AT_ONCE = 3

/** A copy of a client whose writes, and those of its own copies, wait their turn. */
export function paced(client: SanityClient): SanityClient {
  const gapMs = 1000 / WRITES_A_SECOND
  let last = 0
  let line = Promise.resolve()
  // Each is timed when the one before it has gone, so that a stall does not release them in a bunch.
  const wait = async (): Promise<void> => {
    last = Math.max(last + gapMs, Date.now() - (AT_ONCE - 1) * gapMs)
    if (last > Date.now()) await pause(last - Date.now())
  }
  return withTurns(client.withConfig({}), () => (line = line.then(wait)))
}

/** Patches and transactions are sent by `mutate` too. */
function withTurns(client: SanityClient, turn: () => Promise<void>): SanityClient {
  const {mutate, action, withConfig} = client
  const inTurn =
    (write: typeof mutate | typeof action) =>
    (...given: unknown[]): Promise<unknown> =>
      turn().then(() => Reflect.apply(write, client, given))
  return Object.assign(client, {
    mutate: inTurn(mutate),
    action: inTurn(action),
    withConfig: (...given: Parameters<typeof withConfig>) =>
      withTurns(withConfig.apply(client, given), turn),
  })
}

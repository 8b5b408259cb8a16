import {useSyncExternalStore} from 'react'

const MINUTE_MS = 60_000

function subscribe(notify: () => void): () => void {
  const timer = setInterval(notify, MINUTE_MS)
  return () => clearInterval(timer)
}

/** The time, to the minute, so that a board left on a wall goes on ageing. */
export function useNow(): number {
  return useSyncExternalStore(subscribe, () => Math.ceil(Date.now() / MINUTE_MS) * MINUTE_MS)
}

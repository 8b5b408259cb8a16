import type {TrailEntry} from './entry'

// What outlasts a round and a publish, until someone attends to it.

/** The bypasses that no second person has looked at. */
export function unseenBypasses(entries: readonly TrailEntry[]): TrailEntry[] {
  const seen = new Set(
    entries.filter(({event}) => event === 'acknowledge').map(({itemKey}) => itemKey),
  )
  return entries.filter(({event, _key}) => event === 'bypass' && !seen.has(_key))
}

/** The request to unpublish that has been neither granted nor declined. */
export function openRequest(entries: readonly TrailEntry[]): TrailEntry | undefined {
  const last = entries.findLast(
    ({event}) =>
      event === 'requestUnpublishing' || event === 'declineUnpublishing' || event === 'takeDown',
  )
  return last?.event === 'requestUnpublishing' ? last : undefined
}

export function needsAttention(entries: readonly TrailEntry[]): boolean {
  return unseenBypasses(entries).length > 0 || openRequest(entries) !== undefined
}

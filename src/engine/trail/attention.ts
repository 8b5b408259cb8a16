import type {TrailEntry} from './entry'

// What outlasts a round and a publish, until someone attends to it.

/** The bypasses that no second person has looked at. */
export function unseenBypasses(entries: readonly TrailEntry[]): TrailEntry[] {
  const seen = new Set(
    entries.filter(({event}) => event === 'acknowledge').map(({itemKey}) => itemKey),
  )
  return entries.filter(({event, _key}) => event === 'bypass' && !seen.has(_key))
}

/** Whether an entry says that the live copy was removed, and by whom. */
export function isTakeDown({event, takesDown}: TrailEntry): boolean {
  return event === 'takeDown' || takesDown === true
}

export function isAnswer(entry: TrailEntry): boolean {
  return entry.event === 'declineUnpublishing' || isTakeDown(entry) || entry.answersRequest === true
}

/** The request to unpublish that has had no answer. Any take-down is one. */
export function openRequest(entries: readonly TrailEntry[]): TrailEntry | undefined {
  const last = entries.findLast((entry) => entry.event === 'requestUnpublishing' || isAnswer(entry))
  return last?.event === 'requestUnpublishing' ? last : undefined
}

export function needsAttention(entries: readonly TrailEntry[]): boolean {
  return unseenBypasses(entries).length > 0 || openRequest(entries) !== undefined
}

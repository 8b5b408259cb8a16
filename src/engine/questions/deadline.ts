import type {Place} from '../definition/workflow'

export const DAY_MS = 86_400_000

/** When a document that arrived at `since` becomes overdue, if its stage allows only so long. */
export function deadlineOf(place: Place | undefined, since: number): number | undefined {
  const days = place?.kind === 'stage' ? place.dueInDays : undefined
  return days === undefined ? undefined : since + days * DAY_MS
}

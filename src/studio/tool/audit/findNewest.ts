import type {RecordEntry} from '../../../store/record/record'
import type {DocumentEntries} from '../../../store/record/scan'

/** More than anyone scrolls through. An export has them all. */
export const MOST_LISTED = 500

export interface Hit {
  readonly document: Pick<DocumentEntries, 'id' | 'type' | 'title'>
  readonly entry: RecordEntry
  readonly time: number
}

export interface Found {
  readonly count: number
  /** Newest first. */
  readonly newest: readonly Hit[]
  /** The last name that each person who was met with had, by id. */
  readonly people: ReadonlyMap<string, string | undefined>
}

/** Counts all that a scan finds, and keeps only what can be listed. */
export async function findNewest(pages: AsyncIterable<DocumentEntries[]>): Promise<Found> {
  const people = new Map<string, string | undefined>()
  let newest: Hit[] = []
  let count = 0
  for await (const page of pages) {
    for (const {entries, people: met = [], ...document} of page) {
      for (const [id, name] of met) people.set(id, name ?? people.get(id))
      for (const entry of entries.toReversed())
        newest.push({document, entry, time: Date.parse(entry.completedAt) || 0})
      count += entries.length
    }
    newest = newest.sort((a, b) => b.time - a.time).slice(0, MOST_LISTED)
  }
  return {count, newest, people}
}

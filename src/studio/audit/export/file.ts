import {DAY_MS} from '../../../engine/time/days'
import type {DocumentEntries} from '../../../store/record/scan'
import {type Format, type Row, rowsOf} from './table'

/**
 * All the entries as one file, oldest first. They come by document, so they are first sorted into a
 * blob for each week, which the browser keeps out of the page's memory, and then each week by itself.
 */
export async function fileOf(
  pages: AsyncIterable<readonly DocumentEntries[]> | Iterable<readonly DocumentEntries[]>,
  names: ReadonlyMap<string, string>,
  format: Format,
): Promise<Blob> {
  const weeks = new Map<number, Blob[]>()
  for await (const page of pages) {
    const lines = new Map<number, string[]>()
    for (const timed of page.flatMap((document) => withTimes(rowsOf(document, names))))
      addTo(lines, Math.floor(timed[0] / (7 * DAY_MS)), `${JSON.stringify(timed)}\n`)
    for (const [week, texts] of lines) addTo(weeks, week, new Blob([texts.join('')]))
  }

  const parts: BlobPart[] = []
  for (const [, blobs] of [...weeks].sort(([a], [b]) => a - b)) {
    const lines = (await new Blob(blobs).text()).trimEnd().split('\n')
    const rows = lines.map((line): Timed => JSON.parse(line)).sort(([a], [b]) => a - b)
    const text = rows.map(([, row]) => format.write(row)).join(format.between)
    parts.push(parts.length > 0 ? format.between : '', new Blob([text]))
  }
  return new Blob([format.head, ...parts, format.tail], {type: format.type})
}

type Timed = readonly [time: number, row: Row]

/** One document's order is its trail's, whatever the clocks of those who wrote it said. */
function withTimes(rows: readonly Row[]): Timed[] {
  let latest = 0
  return rows.map((row) => [(latest = Math.max(latest, Date.parse(String(row.time)) || 0)), row])
}

function addTo<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  const list = lists.get(key) ?? []
  list.push(item)
  lists.set(key, list)
}

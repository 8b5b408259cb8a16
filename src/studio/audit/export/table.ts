import type {DocumentEntries} from '../../../store/record/searchRecords'

const COLUMNS = [
  'time',
  'documentId',
  'documentTitle',
  'event',
  'from',
  'to',
  'status',
  'userId',
  'userName',
  'reason',
  'item',
  'assignee',
  'skipped',
  'override',
  'signOff',
  'fingerprint',
  'entryKey',
  'release',
  'byRobot',
  'onBehalfOf',
  'byLink',
  'attachment',
] as const

export type Row = Readonly<Record<(typeof COLUMNS)[number], string | boolean>>

/** One row for each entry, oldest first. */
export function rowsOf(
  trails: readonly DocumentEntries[],
  names: ReadonlyMap<string, string>,
): Row[] {
  const rows = trails.flatMap(({id, title = '', entries}) =>
    entries.map((entry): Row => ({
      time: entry.completedAt,
      documentId: id,
      documentTitle: title,
      event: entry.event ?? 'move',
      from: entry.fromLabel ?? '',
      to: entry.statusLabel,
      status: entry.statusSlug,
      userId: entry.completedBy.userId,
      userName: entry.guestName ?? names.get(entry.completedBy.userId) ?? '',
      reason: entry.reason ?? '',
      item: entry.itemLabel ?? '',
      assignee: entry.assignee ?? '',
      skipped: entry.skipped?.map(({label}) => label).join(', ') ?? '',
      override: entry.override === true,
      signOff: entry.signOff === true,
      fingerprint: entry.fingerprint ?? '',
      entryKey: entry._key,
      release: entry.release ?? '',
      byRobot: entry.byRobot === true,
      onBehalfOf: entry.onBehalfOf ?? '',
      byLink: entry.byLink === true,
      attachment: entry.attachment?.url ?? '',
    })),
  )
  // One document's order is its trail's, whatever the clocks of those who wrote it said.
  return trails.length > 1 ? rows.sort((a, b) => timeOf(a) - timeOf(b)) : rows
}

function timeOf({time}: Row): number {
  return Date.parse(String(time)) || 0
}

/** Without the byte-order mark, Excel takes UTF-8 for the machine's code page. */
export function toCsv(rows: readonly Row[]): string {
  const lines = [COLUMNS, ...rows.map((row) => COLUMNS.map((column) => String(row[column])))]
  return `\uFEFF${lines.map((cells) => `${cells.map(toCell).join(',')}\r\n`).join('')}`
}

/**
 * An apostrophe keeps a spreadsheet from running text as a formula. Where lists are separated by
 * semicolons, Excel starts a cell after each one, so text there is guarded as well.
 */
function toCell(text: string): string {
  const inert = text.replace(/(^|[;\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'")
  return `"${inert.replaceAll('"', '""')}"`
}

export function toJson(rows: readonly Row[]): string {
  return `${JSON.stringify(rows, null, 2)}\n`
}

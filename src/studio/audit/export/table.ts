import type {DocumentEntries} from '../../../store/record/scan'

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

/** One row for each entry. `names` are today's, for the entries that have kept none. */
export function rowsOf(
  {id, title = '', entries}: DocumentEntries,
  names: ReadonlyMap<string, string>,
): Row[] {
  return entries.map((entry): Row => ({
    time: entry.completedAt,
    documentId: id,
    documentTitle: title,
    event: entry.event ?? 'move',
    from: entry.fromLabel ?? '',
    to: entry.statusLabel,
    status: entry.statusSlug,
    userId: entry.completedBy.userId,
    userName: entry.guestName ?? entry.userName ?? names.get(entry.completedBy.userId) ?? '',
    reason: entry.reason ?? '',
    item: entry.itemLabel ?? entry.deadline ?? '',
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
  }))
}

/** A kind of file: what it begins and ends with, and how its rows are written and kept apart. */
export interface Format {
  readonly extension: 'csv' | 'json'
  readonly type: string
  readonly head: string
  readonly write: (row: Row) => string
  readonly between: string
  readonly tail: string
}

export const CSV: Format = {
  extension: 'csv',
  type: 'text/csv;charset=utf-8',
  // Without the byte-order mark, Excel takes UTF-8 for the machine's code page.
  head: `\uFEFF${toLine(COLUMNS)}`,
  write: (row) => toLine(COLUMNS.map((column) => String(row[column]))),
  between: '',
  tail: '',
}

export const JSON_LIST: Format = {
  extension: 'json',
  type: 'application/json',
  head: '[\n',
  write: (row) => JSON.stringify(row, null, 2).replace(/^|(?<=\n)/g, '  '),
  between: ',\n',
  tail: '\n]\n',
}

function toLine(cells: readonly string[]): string {
  return `${cells.map(toCell).join(',')}\r\n`
}

/**
 * An apostrophe keeps a spreadsheet from running text as a formula. Where lists are separated by
 * semicolons, Excel starts a cell after each one, so text there is guarded as well.
 */
function toCell(text: string): string {
  const inert = text.replace(/(^|[;\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'")
  return `"${inert.replaceAll('"', '""')}"`
}

import {expect, test} from 'vitest'

import {readEntries} from '../../src/engine/trail/entry'
import {rowsOf, toCsv, toJson} from '../../src/studio/audit/export/table'
import {oldEntry} from '../support/oldEntry'

const rowsFor = (reason: string) =>
  rowsOf([{id: 'a', entries: readEntries([{...oldEntry('draft'), reason}])}], new Map())

test.each([
  ['=HYPERLINK("x")', `"'=HYPERLINK(""x"")"`],
  ['+47 555', `"'+47 555"`],
  ['-1', `"'-1"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  ['\t=1', `"'\t=1"`],
  ['＝1', `"'＝1"`],
  ['a;=1', `"a;'=1"`],
  ['a\n=1', `"a\n'=1"`],
  ['2 + 2 = 4, "roughly"', `"2 + 2 = 4, ""roughly"""`],
  ['Blåbær 日本語', '"Blåbær 日本語"'],
])('the reason %j stays text in a spreadsheet', (reason, cell) => {
  expect(toCsv(rowsFor(reason))).toContain(`,${cell},`)
  expect(JSON.parse(toJson(rowsFor(reason)))[0].reason).toBe(reason)
})

test('a CSV file begins with a byte-order mark, and ends its lines as Excel does', () => {
  expect(toCsv([])).toMatch(/^\uFEFF"time",.*"attachment"\r\n$/)
})

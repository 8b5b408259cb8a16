import {expect, test} from 'vitest'

import {readEntries} from '../../src/engine/trail/entry'
import {fileOf} from '../../src/studio/audit/export/file'
import {CSV, JSON_LIST} from '../../src/studio/audit/export/table'
import {oldEntry} from '../support/oldEntry'

const textOf = async (format, ...pages) =>
  Buffer.from(await (await fileOf(pages, new Map(), format)).arrayBuffer()).toString()
const pageFor = (reason: string) => [
  {id: 'a', entries: readEntries([{...oldEntry('draft'), reason}])},
]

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
  ['a\u2028b', '"a\u2028b"'],
  ['Blåbær 日本語', '"Blåbær 日本語"'],
])('the reason %j stays text in a spreadsheet', async (reason, cell) => {
  expect(await textOf(CSV, pageFor(reason))).toContain(`,${cell},`)
  expect(JSON.parse(await textOf(JSON_LIST, pageFor(reason)))[0].reason).toBe(reason)
})

test('a CSV file begins with a byte-order mark, and ends its lines as Excel does', async () => {
  expect(await textOf(CSV)).toMatch(/^\uFEFF"time",.*"attachment"\r\n$/)
  expect(JSON.parse(await textOf(JSON_LIST))).toEqual([])
})

test("a file is in the order of time across documents and pages, and in each trail's own order", async () => {
  const trail = (id: string, ...days: string[]) => ({
    id,
    entries: readEntries(days.map((day) => ({...oldEntry('draft'), completedAt: `2026-${day}`}))),
  })
  const pages = [
    [trail('a', '01-02', '06-01'), trail('b', '03-02', '03-01')],
    [trail('c', '01-01', '12-01')],
  ]
  const rows = JSON.parse(await textOf(JSON_LIST, ...pages))
  expect(rows.map(({documentId, time}) => `${documentId} ${time.slice(5)}`).join()).toBe(
    'c 01-01,a 01-02,b 03-02,b 03-01,a 06-01,c 12-01',
  )
})

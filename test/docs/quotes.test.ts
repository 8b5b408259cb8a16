import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

import {expect, test} from 'vitest'

import {PAGES, readPage, ROOT} from './pages'

const source = readdirSync(join(ROOT, 'src'), {recursive: true, encoding: 'utf8'})
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => readFileSync(join(ROOT, 'src', path), 'utf8'))
  .join('\n')

/** Studio's own button, and Excel's menu. */
const NOT_OURS = new Set(['Publish', 'Data > From Text/CSV'])

test('each message that editors can look up is one that a screen shows', () => {
  const cells = readPage('docs/editors/messages.md').match(/^\| "[^|]+/gm) ?? []
  const parts = cells
    .flatMap((cell) => cell.match(/"[^"]+"/g) ?? [])
    .flatMap((quote) => quote.slice(1, -1).split('…'))
  expect(parts.length).toBeGreaterThan(20)
  expect(parts.filter((part) => !source.includes(part.trim()))).toEqual([])
})

test('each button or field that the manual names in bold has that label', () => {
  // Bold also marks a new term, in lower case, and a warning, which is a sentence.
  const labels = PAGES.filter((page) => /getting-started|editors|guides|reference/.test(page))
    .flatMap((page) => [...readPage(page).matchAll(/(?<!^|^- )\*\*([A-Z][^*.`]*)\*\*(?!\w)/gm)])
    .map(([, label = '']) => label.replace(/ to (?:In Review|Approved)$/, ' to {{stage}}'))
    .filter((label) => !NOT_OURS.has(label) && label.split(' ').length < 7)
  expect(labels.length).toBeGreaterThan(50)
  expect(labels.filter((label) => !source.includes(`'${label}'`))).toEqual([])
})

import {existsSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'

import {expect, test} from 'vitest'

import {PAGES, readPage, ROOT} from './pages'

function anchorsIn(file: string): string[] {
  const headings = readFileSync(file, 'utf8').match(/^#+ .*/gm) ?? []
  return headings.map((heading) =>
    heading
      .replace(/^#+ |[^\w -]/g, '')
      .toLowerCase()
      .replaceAll(' ', '-'),
  )
}

test('every link in the docs leads somewhere', () => {
  const links = PAGES.flatMap((page) =>
    [...readPage(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].map(
      ([, path, anchor]) => ({
        file: path ? join(ROOT, dirname(page), path) : join(ROOT, page),
        anchor,
        page,
      }),
    ),
  )
  expect(links.length).toBeGreaterThan(0)
  expect(
    links.filter(
      ({file, anchor}) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor)),
    ),
  ).toEqual([])
})

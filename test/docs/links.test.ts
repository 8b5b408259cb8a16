import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'

import {expect, test} from 'vitest'

const ROOT = join(import.meta.dirname, '..', '..')
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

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
  const links = pages.flatMap((page) =>
    [
      ...readFileSync(join(ROOT, page), 'utf8').matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g),
    ].map(([, path, anchor]) => ({
      file: path ? join(ROOT, dirname(page), path) : join(ROOT, page),
      anchor,
      page,
    })),
  )
  expect(links.length).toBeGreaterThan(0)
  expect(
    links.filter(
      ({file, anchor}) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor)),
    ),
  ).toEqual([])
})

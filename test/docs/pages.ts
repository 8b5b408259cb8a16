import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

export const ROOT = join(import.meta.dirname, '..', '..')

const isPage = (path: string): boolean => path.endsWith('.md')

/** Every page of the manual, as a path from the project's root. */
export const PAGES: readonly string[] = [
  ...readdirSync(ROOT).filter(isPage),
  ...readdirSync(join(ROOT, 'docs'), {recursive: true, encoding: 'utf8'})
    .filter(isPage)
    .map((path) => `docs/${path}`),
]

export function readPage(page: string): string {
  return readFileSync(join(ROOT, page), 'utf8')
}

/** The page's blocks of code in one language, without the indent that a list gives them. */
export function samplesIn(page: string, language: string): string[] {
  const blocks = readPage(page).matchAll(
    new RegExp(`^( *)\`\`\`${language}\n(.*?)^ *\`\`\``, 'gms'),
  )
  return [...blocks].map(([, indent, code = '']) =>
    code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  )
}

import {readdirSync} from 'node:fs'

import {describe, expect, test} from 'vitest'

import {LOCALES} from '../../src/locales/table'
import {ENGLISH} from './english'
import {faultsOf} from './faultsOf'

const PARTS = ['shared', 'studio', 'server'] as const

describe.each(Object.entries(LOCALES))('%s', (locale, row) => {
  test.each(PARTS)('%s.ts has the English keys, placeholders and plurals', async (part) => {
    const {default: words} = await row[part]()
    expect(words).toBe((await import(`../../src/locales/${locale}/${part}.ts`)).default)
    const faults = faultsOf(words, Object.fromEntries(ENGLISH[part]), locale)
    expect(faults.length, `src/locales/${locale}/${part}.ts\n${faults.join('\n')}\n`).toBe(0)
  })
})

test('each folder of translations has its row in the table', () => {
  const folders = readdirSync(new URL('../../src/locales', import.meta.url))
  expect(folders.filter((name) => !name.endsWith('.ts'))).toEqual(Object.keys(LOCALES).sort())
})

test.each(['studio', 'server'] as const)('no key of the %s has two English texts', (part) => {
  const entries = [...ENGLISH.shared, ...ENGLISH[part]]
  const last = new Map(entries)
  expect(entries.filter(([key, text]) => last.get(key) !== text)).toEqual([])
})

test('each kind of fault in a translation is found', () => {
  const english = {a: 'To {{stage}}', b: 'Close', n_one: 'One task', n_other: '{{count}} tasks'}
  const french = {
    a: 'Vers {{etape}} }',
    c: 'Fermer',
    n_one: 'Une tâche',
    n_other: '{{count}} tâches',
  }
  expect(faultsOf(french, english, 'fr-FR').map((fault) => fault.split('. In')[0])).toEqual([
    "wrong    'a' lacks {{stage}}",
    "wrong    'a' cannot have {{etape}}",
    "wrong    'a' has stray markup",
    `missing  'b': "Close",`,
    "wrong    'n_one' lacks {{count}}",
    "unused   'c'",
  ])
  const forms = (locale: string): string[] =>
    faultsOf({}, english, locale).flatMap((fault) => /'n_(\w+)'/.exec(fault)?.[1] ?? [])
  expect(forms('ja-JP')).toEqual(['other'])
  expect(forms('pl-PL').sort()).toEqual(['few', 'many', 'one', 'other'])
})

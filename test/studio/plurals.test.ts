import {createInstance} from 'i18next'
import {describe, expect, test} from 'vitest'

import {refusal} from '../../src/engine/refusal'
import type {Catalog} from '../../src/engine/wording'
import {catalogText, type Text} from '../../src/react/text'
import {sayIn, wordRefusal} from '../../src/server/channels/message'
import {NAMESPACE, translator} from '../../src/studio/i18n/translate'

const STRINGS = {
  tasks_one: 'One task in {{stage}}',
  tasks_other: '{{count}} tasks in {{stage}}',
} as const

/** Words each count as a Studio in that language would, with that bundle. */
async function inStudio(locale: string, bundle: Catalog, counts: number[]): Promise<string[]> {
  const t = await createInstance().init({lng: locale, resources: {[locale]: {[NAMESPACE]: bundle}}})
  const text: Text<typeof STRINGS> = catalogText(STRINGS, translator(t, locale))
  // @ts-expect-error A plural cannot be asked for without its count.
  text('tasks', {stage: 'Draft'})
  return counts.map((count) => text('tasks', {count, stage: 'Draft'}))
}

describe('in Studio', () => {
  test('what is not translated has English plurals, whatever the language', async () => {
    expect(await inStudio('ru', {}, [0, 1, 21])).toEqual([
      '0 tasks in Draft',
      'One task in Draft',
      '21 tasks in Draft',
    ])
  })

  test('a translation has the forms of its own language', async () => {
    const polish = {
      tasks_one: 'zadanie',
      tasks_few: '{{count}} zadania',
      tasks_many: '{{count}} zadań',
    }
    expect(await inStudio('pl', polish, [1, 3, 5])).toEqual(['zadanie', '3 zadania', '5 zadań'])
  })

  test('a translation with one text for every count is used', async () => {
    expect(await inStudio('nb', {tasks: 'Oppgaver: {{count}}'}, [1, 2])).toEqual([
      'Oppgaver: 1',
      'Oppgaver: 2',
    ])
  })
})

describe('on the server', () => {
  test('messages and refusals have English plurals', () => {
    expect(sayIn()('reminder', {count: 1})).toBe('One document is waiting for you')
    expect(sayIn()('reminder', {count: 2})).toBe('2 documents are waiting for you')
    const open = (count: number): string => refusal('comments-open', {stage: 'A', count}).message
    expect(open(1)).toMatch(/^One comment is/)
    expect(open(2)).toMatch(/^2 comments are/)
  })

  test('a wording has the plurals and the lists of its own language', () => {
    const wording = {
      'review.language': 'pl',
      'reminder_few': '{{count}} dokumenty',
      'reminder': 'Dokumenty: {{count}}',
      'refusal.role-to-bypass': 'Tylko {{roles}}',
    }
    expect(sayIn(wording)('reminder', {count: 3})).toBe('3 dokumenty')
    expect(sayIn(wording)('reminder', {count: 5})).toBe('Dokumenty: 5')
    expect(wordRefusal(refusal('role-to-bypass', {roles: ['A', 'B']}), wording)).toBe(
      'Tylko A lub B',
    )
  })

  test('a language that is misspelt costs no message', () => {
    const say = sayIn({'review.language': 'nb_NO', 'reminder_one': 'Ett dokument'})
    expect(say('reminder', {count: 1})).toBe('Ett dokument')
  })
})

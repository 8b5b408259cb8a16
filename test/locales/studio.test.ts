import {createInstance} from 'i18next'
import type {LocaleResourceBundle} from 'sanity'
import {expect, test} from 'vitest'

import {parseDefinition} from '../../src/engine/definition/parseDefinition'
import {refusal} from '../../src/engine/refusal'
import {LOCALES} from '../../src/locales/table'
import {languageOf} from '../../src/locales/translation'
import type {Translate} from '../../src/react/text'
import {withTranslations} from '../../src/studio/i18n/bundles'
import {wordRefusals} from '../../src/studio/i18n/refusals'
import {NAMESPACE, translator} from '../../src/studio/i18n/translate'
import {starterNamed, STARTERS} from '../../src/studio/schema/authoring/starters'

const own = (locale: string, resources = {}): LocaleResourceBundle => ({
  locale,
  namespace: NAMESPACE,
  resources,
})

/** With the options that Studio gives i18next. */
async function studioIn(lng: string, ...bundles: LocaleResourceBundle[]): Promise<Translate> {
  const i18next = createInstance()
  const t = await i18next.init({lng, fallbackLng: 'en-US', load: 'currentOnly'})
  for (const {locale, namespace, resources} of withTranslations([own(lng), ...bundles])) {
    const words = typeof resources === 'function' ? await resources() : resources
    i18next.addResourceBundle(locale, namespace, words)
  }
  return translator(t, lng)
}

test('a regional locale gets the words of its language, and any other gets English', async () => {
  const approve = async (locale: string): Promise<string> =>
    (await studioIn(locale))('step.approve', 'Approve', {})
  expect(await Promise.all(['de-DE', 'de-AT', 'da-DK', 'en-GB'].map(approve))).toEqual([
    'Freigeben',
    'Freigeben',
    'Approve',
    'Approve',
  ])
  expect(languageOf('nn-NO')).toBe('nb')
})

test("a site's words come first, but only in their own language", async () => {
  const bundles = [
    own('de-DE', {'step.confirm': 'Passt', 'card.tasks': 'Aufgaben: {{count}}'}),
    own('en-US', {'step.approve': 'Sign off', 'new': 'Brand new'}),
  ]
  const [german, english] = [
    await studioIn('de-DE', ...bundles),
    await studioIn('en-US', ...bundles),
  ]
  expect(german('step.confirm', '', {})).toBe('Passt')
  expect(german('card.tasks', '', {count: 1})).toBe('Aufgaben: 1')
  expect(german('step.approve', 'Approve', {})).toBe('Freigeben')
  expect(english('step.approve', 'Approve', {})).toBe('Sign off')
  expect(german('new', 'New', {})).toBe('Brand new')
  expect(german('newer', 'New in {{stage}}', {stage: 'A'})).toBe('New in A')
})

test('a refusal has the plurals, lists and times of its language', async () => {
  const german = await studioIn('de-DE')
  const refusals = [
    refusal('approvals-missing', {stage: 'A', count: 2}),
    refusal('roles-missing', {stage: 'A', roles: {all: ['B', 'C']}}),
    refusal('tampered', {author: 'Cora', time: new Date(2027, 2, 14, 9, 30).toISOString()}),
  ]
  expect(wordRefusals(german, refusals)).toMatch(
    /^In A fehlen noch 2 Freigaben.*von B und C\. Cora hat am 14\.03\.2027, 09:30 Einträge/,
  )
})

test.each(Object.keys(LOCALES))('%s has a plural for every count', async (locale) => {
  const translate = await studioIn(locale)
  for (const count of [0, 1, 2, 1_000_000])
    expect(translate('card.tasks', 'English', {count})).not.toBe('English')
})

test.each(Object.keys(LOCALES))('a starter in %s differs only in its names', async (locale) => {
  const translate = await studioIn(locale)
  const nameless = (stored: object): string =>
    JSON.stringify(stored, (key, value) => (/^(?:label|title)$/.test(key) ? undefined : value))
  for (const name of STARTERS) {
    const [english, translated] = [starterNamed(name, {}), starterNamed(name, {}, translate)]
    expect(translated).not.toEqual(english)
    expect(nameless(translated)).toBe(nameless(english))
    expect(parseDefinition({...translated, documentType: 'article'}).problems).toEqual([])
  }
})

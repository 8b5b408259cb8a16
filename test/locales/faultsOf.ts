import type {Catalog} from '../../src/engine/wording'

function placeholdersOf(text: string): string[] {
  return text.match(/\{\{.*?\}\}/g) ?? []
}

/** The counts that take each of a language's plural forms. A form for millions falls back to `other`. */
function countsByForm(locale: string): Map<string, number[]> {
  const rules = new Intl.PluralRules(locale)
  const forms = new Map<string, number[]>([['other', []]])
  for (let count = 0; count <= 1000; count++)
    forms.set(rules.select(count), [...(forms.get(rules.select(count)) ?? []), count])
  return new Map([...forms].reverse())
}

interface Wanted {
  readonly english: string
  readonly required: readonly string[]
  readonly allowed: readonly string[]
}

function wantedOf(english: Catalog, locale: string): Map<string, Wanted> {
  const forms = countsByForm(locale)
  const wanted = new Map<string, Wanted>()
  for (const [key, text] of Object.entries(english)) {
    const [, stem, suffix] = /^(.*)_(one|other)$/.exec(key) ?? []
    const all = placeholdersOf(text)
    if (!suffix) wanted.set(key, {english: text, required: all, allowed: all})
    if (suffix !== 'other') continue
    const one = english[`${stem}_one`] ?? text
    for (const [form, counts] of forms) {
      // A form may say "one" in place of the number only if it is for no other, as the French is for 0.
      const required =
        counts.join() === '1' ? placeholdersOf(one).filter((name) => name !== '{{count}}') : all
      const allowed = [...all, ...placeholdersOf(one), '{{count}}']
      wanted.set(`${stem}_${form}`, {english: form === 'one' ? one : text, required, allowed})
    }
  }
  return wanted
}

/** What is wrong with a translation, a line each. A missing text is a line to paste and translate. */
export function faultsOf(translation: Catalog, english: Catalog, locale: string): string[] {
  const wanted = wantedOf(english, locale)
  const faults = [...wanted].flatMap(([key, {english: text, required, allowed}]) => {
    const own = translation[key]
    if (!own?.trim()) return `missing  '${key}': ${JSON.stringify(text)},`
    const used = placeholdersOf(own)
    return [
      ...required.filter((name) => !used.includes(name)).map((name) => `lacks ${name}`),
      ...used.filter((name) => !allowed.includes(name)).map((name) => `cannot have ${name}`),
      ...(/[{}]|\$t\(/.test(own.replace(/\{\{\w+\}\}/g, '')) ? ['has stray markup'] : []),
    ].map((fault) => `wrong    '${key}' ${fault}. In English: ${JSON.stringify(text)}`)
  })
  const unused = Object.keys(translation).filter((key) => !wanted.has(key))
  return [...faults, ...unused.map((key) => `unused   '${key}'`)]
}

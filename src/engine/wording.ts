/** An array reads as "a, b or c", and `all` as "a, b and c". */
export type List = readonly string[] | {readonly all: readonly string[]}

/** A value that fills a `{{placeholder}}`. */
export type Detail = string | number | List
export type Details = Readonly<Record<string, Detail>>

/** English that depends on the detail `count`. */
export interface Plural {
  readonly one: string
  readonly other: string
}

/** Texts by key. A plural is two of them, `key_one` and `key_other`, as in i18next. */
export type Catalog = Readonly<Record<string, string>>

type WithoutForm<Key> = Key extends `${infer Stem}_${keyof Plural}` ? Stem : Key

/** The keys to ask a catalog for. A plural is asked for without its `_one` or `_other`. */
export type KeyIn<Strings> = WithoutForm<keyof Strings & string>

/** What a catalog has under a key: a text, or a plural. */
export type EntryIn<Strings extends Catalog, Key extends string> = Key extends keyof Strings
  ? Strings[Key]
  : {readonly [Form in keyof Plural]: Strings[`${Key}_${Form}`]}

type NamesIn<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : never

type Placeholders<Text> = Text extends Plural
  ? 'count' | NamesIn<Text[keyof Plural]>
  : NamesIn<Text>

/** The details that a text needs, so that a forgotten one is a type error. */
export type DetailsFor<Text> = {
  readonly [Name in Placeholders<Text>]: Name extends 'count' ? number : Detail
}

/** Making the rules is slow, and a board has many cards. */
const rulesByLocale = new Map<string, Intl.PluralRules>()

function formFor({count}: Details, locale: string): Intl.LDMLPluralRule {
  if (typeof count !== 'number') return 'other'
  const rules = rulesByLocale.get(locale) ?? new Intl.PluralRules(locale)
  rulesByLocale.set(locale, rules)
  return rules.select(count)
}

/** The text under a key, in the form that `count` takes in the catalog's language. */
export function textIn(
  catalog: Partial<Catalog>,
  key: string,
  details: Details = {},
  locale = 'en',
): string | undefined {
  return catalog[`${key}_${formFor(details, locale)}`] ?? catalog[key] ?? catalog[`${key}_other`]
}

export function englishFor(text: string | Plural, details: Details): string {
  if (typeof text === 'string') return text
  return formFor(details, 'en') === 'one' ? text.one : text.other
}

export function formatDetail(detail: Detail, locale = 'en'): string {
  if (typeof detail !== 'object') return String(detail)
  return 'all' in detail
    ? new Intl.ListFormat(locale).format(detail.all)
    : new Intl.ListFormat(locale, {type: 'disjunction'}).format(detail)
}

/** A refusal's `time` is an ISO instant, as scripts want it. A person gets it in their language. */
export function withReadableTime(details: Details, locale: string, timeZone?: 'UTC'): Details {
  const {time} = details
  if (typeof time !== 'string' || !/^\d{4}-\d\d-\d\dT/.test(time) || !Date.parse(time))
    return details
  const style = {dateStyle: 'medium', timeStyle: 'short', timeZone} as const
  const readable = new Date(time).toLocaleString(locale, style)
  return {...details, time: timeZone ? `${readable} ${timeZone}` : readable}
}

/** Fills a text's placeholders, in the syntax that Studio's i18n also reads. */
export function fill(text: string, details: Details = {}, locale = 'en'): string {
  return text.replace(/\{\{(\w+)\}\}/g, (placeholder: string, name: string) =>
    formatDetail(details[name] ?? placeholder, locale),
  )
}

/** A value that fills a `{{placeholder}}`. A list reads as "a, b or c". */
export type Detail = string | number | readonly string[]
export type Details = Readonly<Record<string, Detail>>

type Placeholders<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never

/** The details that a text needs, so that a forgotten one is a type error. */
export type DetailsFor<Text> = Readonly<Record<Placeholders<Text>, Detail>>

export function formatDetail(detail: Detail, locale = 'en'): string {
  return typeof detail === 'object'
    ? new Intl.ListFormat(locale, {type: 'disjunction'}).format(detail)
    : String(detail)
}

/** Fills a text's placeholders, in the syntax that Studio's i18n also reads. */
export function fill(text: string, details: Details = {}): string {
  return text.replace(/\{\{(\w+)\}\}/g, (placeholder: string, name: string) =>
    formatDetail(details[name] ?? placeholder),
  )
}

import {LOCALES} from './table'

/** Those who write Nynorsk read Bokmål more easily than English. */
const ALSO_READ: Readonly<Record<string, string>> = {nn: 'nb', no: 'nb'}

export function languageOf(locale: string): string {
  const [language = ''] = locale.toLowerCase().split('-')
  return ALSO_READ[language] ?? language
}

/** The translation that serves a locale: its own, or else that of its language, as de-DE serves de-AT. */
export function translationFor(locale: string): string | undefined {
  if (Object.hasOwn(LOCALES, locale)) return locale
  return Object.keys(LOCALES).find((id) => languageOf(id) === languageOf(locale))
}

/** A locale's words for Studio or for the server. There are none for English, or for an unknown locale. */
export async function loadWords(
  locale: string,
  part: 'studio' | 'server',
): Promise<Record<string, string>> {
  const row = LOCALES[translationFor(locale) ?? '']
  if (!row) return {}
  const [shared, own] = await Promise.all([row.shared(), row[part]()])
  return {...shared.default, ...own.default}
}

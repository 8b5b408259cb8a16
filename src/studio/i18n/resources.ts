import {loadWords} from '../../locales/translation'

/** Where a plural lacks a form, such as the French one for millions, Studio looks under the plain key. */
export async function resourcesOf(locale: string): Promise<Record<string, string>> {
  const words = await loadWords(locale, 'studio')
  const plain = Object.entries(words).map(([key, text]) => [key.replace(/_other$/, ''), text])
  return {...Object.fromEntries(plain), ...words}
}

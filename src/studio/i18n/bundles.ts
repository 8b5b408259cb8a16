import type {LocaleResourceBundle} from 'sanity'

import {SHIPPED} from './translate'

/**
 * Adds the plugin's translations, of which Studio fetches only the reader's. A plugin is not told
 * the locales, so they are found by their bundles. That also keeps their table out of the first load.
 */
export function withTranslations(prev: LocaleResourceBundle[]): LocaleResourceBundle[] {
  const locales = new Set(prev.map(({locale}) => locale).filter((locale) => locale !== 'en-US'))
  const bundles = [...locales].map((locale) => ({
    locale,
    namespace: SHIPPED,
    resources: async () => (await import('./resources')).resourcesOf(locale),
  }))
  return [...prev, ...bundles]
}

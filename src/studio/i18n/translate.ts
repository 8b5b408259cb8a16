import {useMemo} from 'react'
import {type LocaleSource, useCurrentLocale, useTranslation} from 'sanity'

import {type Catalog, formatDetail, withReadableTime} from '../../engine/wording'
import {catalogText, type Text, type Translate} from '../../react/text'

/** Where a site puts its own words. */
export const NAMESPACE = 'workflows'

/** The plugin's translations are kept apart, so that a site's one text outweighs each form of a plural. */
export const SHIPPED = 'workflows-shipped'

/**
 * English is passed with each look-up rather than kept in a bundle. Studio loads every bundle at
 * start-up, and this way a feature's strings load with the feature.
 */
export function translator(t: LocaleSource['t'], locale: string): Translate {
  return (key, english, details) => {
    const values = Object.entries(withReadableTime(details, locale)).map(([name, value]) => [
      name,
      formatDetail(value, locale),
    ])
    // With a count, Studio looks for the language's own form (`key_few`, say), and then for `key`.
    const count = typeof details.count === 'number' ? details.count : undefined
    const filling = {count, replace: Object.fromEntries(values)}
    // Without `lngs`, a site's own English would come before the plugin's translation.
    const translated =
      locale !== 'en-US' &&
      t(key, {...filling, ns: [NAMESPACE, SHIPPED], lngs: [locale], defaultValue: ''})
    return translated || t(key, {...filling, ns: NAMESPACE, defaultValue: english})
  }
}

export function useTranslate(): Translate {
  const {t} = useTranslation()
  const {id} = useCurrentLocale()
  return useMemo(() => translator(t, id), [t, id])
}

export function useText<Strings extends Catalog>(strings: Strings): Text<Strings> {
  const translate = useTranslate()
  return useMemo(() => catalogText(strings, translate), [strings, translate])
}

import {useMemo} from 'react'
import {type LocaleSource, useCurrentLocale, useTranslation} from 'sanity'

import {formatDetail} from '../../engine/wording'
import {catalogText, type Text, type Translate} from '../../react/text'

/**
 * English is passed with each look-up rather than kept in a bundle. Studio loads every bundle at
 * start-up, and this way a feature's strings load with the feature.
 */
export const NAMESPACE = 'workflows'

export function translator(t: LocaleSource['t'], locale: string): Translate {
  return (key, english, details) => {
    const values = Object.entries(details).map(([name, value]) => [
      name,
      formatDetail(value, locale),
    ])
    return t(key, {ns: NAMESPACE, defaultValue: english, replace: Object.fromEntries(values)})
  }
}

export function useTranslate(): Translate {
  const {t} = useTranslation()
  const {id} = useCurrentLocale()
  return useMemo(() => translator(t, id), [t, id])
}

export function useText<Strings extends Readonly<Record<string, string>>>(
  strings: Strings,
): Text<Strings> {
  const translate = useTranslate()
  return useMemo(() => catalogText(strings, translate), [strings, translate])
}

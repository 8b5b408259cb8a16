import {useMemo} from 'react'
import {type LocaleSource, useCurrentLocale, useTranslation} from 'sanity'

import {type Refusal, REFUSALS, WorkflowError} from '../../engine/refusal'
import {formatDetail} from '../../engine/wording'
import {catalogText, type Text, type Translate} from '../../react/text'
import {errorMessage, refusalFor} from '../../store/failure'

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

export function wordRefusals(translate: Translate, refusals: readonly Refusal[]): string {
  return refusals
    .map(({cause, details}) => translate(`refusal.${cause}`, REFUSALS[cause][1], details))
    .join(' ')
}

/** Says why something failed, whether the engine refused it or the network did. */
export function wordFailure(translate: Translate, error: unknown): string {
  if (error instanceof WorkflowError) return wordRefusals(translate, error.refusals)
  const refusal = refusalFor(error)
  if (refusal) return wordRefusals(translate, [refusal])
  return translate(
    'failure',
    'That did not go through. Check your connection and try again. ({{error}})',
    {
      error: errorMessage(error),
    },
  )
}

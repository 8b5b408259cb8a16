import type {ObjectSchemaType} from 'sanity'

import {type Refusal, REFUSALS, WorkflowError} from '../../engine/refusal'
import {englishFor, type List} from '../../engine/wording'
import {catalogText, type Translate} from '../../react/text'
import {errorMessage} from '../../store/api/apiError'
import {refusalFor} from '../../store/api/failure'
import {FAILURE_STRINGS} from './strings'

/** With a `type`, the fields that a refusal names are called as editors know them. */
export function wordRefusals(
  translate: Translate,
  refusals: readonly Refusal[],
  type?: ObjectSchemaType,
): string {
  const sentences = refusals.map(({cause, details}) => {
    const fields = cause === 'live-changed' && titlesOf(type, String(details.fields).split(', '))
    const english = englishFor(REFUSALS[cause][1], details)
    return translate(`refusal.${cause}`, english, fields ? {fields} : details)
  })
  return [...new Set(sentences)].join(' ')
}

export function titlesOf(type: ObjectSchemaType | undefined, fields: readonly string[]): List {
  return {
    all: fields.map((field) => type?.fields.find(({name}) => name === field)?.type.title ?? field),
  }
}

/** Says why something failed, whether the engine refused it or the network did. */
export function wordFailure(translate: Translate, error: unknown): string {
  if (error instanceof WorkflowError) return wordRefusals(translate, error.refusals)
  const reason = refusalFor(error)
  if (reason) return wordRefusals(translate, [reason])
  return catalogText(FAILURE_STRINGS, translate)('failure', {error: errorMessage(error)})
}

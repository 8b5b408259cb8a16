import type {ObjectSchemaType} from 'sanity'

import {type Refusal, REFUSALS, WorkflowError} from '../../engine/refusal'
import type {Translate} from '../../react/text'
import {errorMessage} from '../../store/apiError'
import {refusalFor} from '../../store/failure'

/** With a `type`, the fields that a refusal names are called as editors know them. */
export function wordRefusals(
  translate: Translate,
  refusals: readonly Refusal[],
  type?: ObjectSchemaType,
): string {
  return refusals
    .map(({cause, details}) => {
      const fields = cause === 'live-changed' && titlesOf(type, String(details.fields).split(', '))
      return translate(`refusal.${cause}`, REFUSALS[cause][1], fields ? {fields} : details)
    })
    .join(' ')
}

export function titlesOf(type: ObjectSchemaType | undefined, fields: readonly string[]): string {
  return fields
    .map((field) => type?.fields.find(({name}) => name === field)?.type.title ?? field)
    .join(', ')
}

/** Says why something failed, whether the engine refused it or the network did. */
export function wordFailure(translate: Translate, error: unknown): string {
  if (error instanceof WorkflowError) return wordRefusals(translate, error.refusals)
  const reason = refusalFor(error)
  if (reason) return wordRefusals(translate, [reason])
  const english = 'That did not go through. Check your connection and try again. ({{error}})'
  return translate('failure', english, {error: errorMessage(error)})
}

import type {ObjectSchemaType} from 'sanity'

import type {Refusal} from '../../engine/refusal'

/** Refusals with the fields that they name as editors know them. */
export function withFieldTitles(
  type: ObjectSchemaType | undefined,
  refusals: readonly Refusal[],
): Refusal[] {
  const titleOf = (name: string): string =>
    type?.fields.find((field) => field.name === name)?.type.title ?? name
  return refusals.map((reason) =>
    reason.cause === 'live-changed'
      ? {
          ...reason,
          details: {fields: String(reason.details.fields).split(', ').map(titleOf).join(', ')},
        }
      : reason,
  )
}

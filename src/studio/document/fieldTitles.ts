import type {ObjectSchemaType} from 'sanity'

/** Fields by the names that editors know them by. */
export function fieldTitles(type: ObjectSchemaType, names: readonly string[]): string {
  return names
    .map((name) => type.fields.find((field) => field.name === name)?.type.title ?? name)
    .join(', ')
}

import type {Details, KeyIn} from '../engine/wording'

/** The words of a list of changes, on the review page and in Studio. */
export const CHANGE_WORDS = {
  'change.added': 'Added',
  'change.removed': 'Removed',
  'change.moved': 'Moved here from position {{position}}',
  'change.item': 'Item {{position}}',
  'change.unchanged_one': 'One more item is unchanged',
  'change.unchanged_other': '{{count}} more items are unchanged',
  'change.internal': 'This reads the same as before. Only the way it is stored has changed.',
  'change.true': 'Yes',
  'change.false': 'No',
  'change.no-value': 'No value',
  'change.no-text': 'No text',
  'change.no-items': 'No items',
  'change.no-fields': 'No fields',
  'change.no-type': 'No type',
  'change.no-words': 'An empty paragraph',
  'change.was': 'It was: {{format}}',
  'change.style.normal': 'normal text',
  'change.style.heading': 'heading {{level}}',
  'change.style.blockquote': 'quote',
  'change.list.bullet': '{{style}}, in a bulleted list at level {{level}}',
  'change.list.number': '{{style}}, in a numbered list at level {{level}}',
  'change.list.other': '{{style}}, in a "{{list}}" list at level {{level}}',
  'change.struck-out': 'struck out',
  'change.before': 'Before',
  'change.after': 'Now',
  'change.picture': 'Picture',
  'change.crop': 'The crop has changed',
  'change.hotspot': 'The focal point has changed',
  'change.crop.new': 'It is cropped',
  'change.hotspot.new': 'It has a focal point',
  'change.missing': 'not found in this dataset',
  'change.field.href': 'Address',
  'change.field.alt': 'Alternative text',
  'change.field.type': 'Type',
  'change.field.key': 'Key',
  'change.field.ref': 'Refers to',
  'change.field.markDefs': 'Links and annotations',
} as const

export type SayChange = (key: KeyIn<typeof CHANGE_WORDS>, details?: Details) => string

const ACRONYMS = /\b(?:cta|faq|html|id|seo|sku|url)\b/g
const LABELS = new Map<string, KeyIn<typeof CHANGE_WORDS>>([
  ['href', 'change.field.href'],
  ['alt', 'change.field.alt'],
  ['_type', 'change.field.type'],
  ['_key', 'change.field.key'],
  ['_ref', 'change.field.ref'],
  ['markDefs', 'change.field.markDefs'],
])

/** A server has no schema, so `callToAction` becomes "Call to action". */
export function labelOf(say: SayChange, name: string): string {
  const key = LABELS.get(name)
  if (key) return say(key)
  if (!/^[a-z][a-zA-Z\d]*(?:[_.-][a-z\d]+)*$/.test(name)) return `"${name}"`
  const words = name
    .replace(/(?<=[a-z\d])(?=[A-Z])|[_.-]+/g, ' ')
    .toLowerCase()
    .replace(ACRONYMS, (acronym) => acronym.toUpperCase())
  return words.replace(/^./, (first) => first.toUpperCase())
}

import {isRecord, recordsOf} from '../json'

/** A value in words. Rich text is its text, followed by where its links lead. */
export function wordsOf(value: unknown): string {
  if (value === undefined || value === null) return ''
  if (Array.isArray(value)) return value.map(wordsOf).join('\n')
  if (!isRecord(value)) return String(value)
  if (Array.isArray(value.children)) {
    const text = recordsOf(value.children).map((child) =>
      typeof child.text === 'string' ? child.text : `[${wordsOf(child)}]`,
    )
    return [text.join(''), ...recordsOf(value.markDefs).map((mark) => `[${wordsOf(mark)}]`)].join(
      ' ',
    )
  }
  return Object.entries(value)
    .filter(([key]) => key === '_ref' || !key.startsWith('_'))
    .map(([key, inner]) => (key === '_ref' ? `→ ${inner}` : `${key}: ${wordsOf(inner)}`))
    .join('\n')
}

import type {StoredDocument} from '../store/document'

type Params = Record<string, unknown>

// The two forms in which Studio's search uses `text::query()`.
const WHOLE_DOCUMENT = '[@, _id] match text::query($__query)'
const SEARCH_TERMS = 'text::query($__query)'

/** groq-js has no `text::query()`. This stands in for it with a search for every word typed. */
export function resolveTextSearch(
  query: string,
  params: Params,
  documents: StoredDocument[],
): {query: string; params: Params} {
  if (!query.includes(SEARCH_TERMS)) return {query, params}

  const words = String(params.__query)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
  if (!words) {
    return {query: query.replaceAll(WHOLE_DOCUMENT, 'true').replaceAll(SEARCH_TERMS, '"*"'), params}
  }

  const hits = documents.filter((document) => {
    const text = textOf(document).toLowerCase()
    return words.every((word) => text.includes(word))
  })
  return {
    query: query.replaceAll(WHOLE_DOCUMENT, '_id in $__hits').replaceAll(SEARCH_TERMS, '$__words'),
    params: {...params, __hits: hits.map(({_id}) => _id), __words: words.map((word) => `${word}*`)},
  }
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return value
  if (typeof value !== 'object' || value === null) return ''
  return Object.entries(value)
    .filter(([name]) => name === '_id' || !name.startsWith('_'))
    .map(([, child]) => textOf(child))
    .join(' ')
}

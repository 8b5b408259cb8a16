import {evaluateSync, type ExprNode} from 'groq-js'

import {badRequest} from '../api-error'
import type {StoredDocument} from '../store/document'
import type {Query} from './run-query'
import {parseQuery} from './syntax-tree'
import {resolveTextSearch} from './text-search'

/** A listener heeds only its query's filter, and sees one document at a time, so joins find nothing. */
export function listenerFilter({
  query,
  params = {},
  identity,
}: Query): (document: StoredDocument) => boolean {
  // A search listens to everything it could come to match.
  const resolved = resolveTextSearch(query, {...params, __query: ''}, [])
  const filter = filterOf(parseQuery(resolved.query, resolved.params))

  return (document) => {
    const matches = evaluateSync(filter, {dataset: [document], identity})
    return matches.type === 'array' && matches.data.length > 0
  }
}

function filterOf(node: ExprNode): ExprNode {
  if (node.type === 'Filter' || node.type === 'Everything') return node
  if ('base' in node && node.base) return filterOf(node.base)
  throw badRequest(
    'A listener query must be a filter, such as *[_type == "post"]',
    'queryParseError',
  )
}

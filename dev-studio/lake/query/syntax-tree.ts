import {type ExprNode, parse} from 'groq-js'

import {blameRequest, badRequest} from '../api-error'
import {isObject} from '../store/document'

/** Parses with the params inlined, which slices such as `[0...$limit]` rely on. */
export function parseQuery(query: string, params: Record<string, unknown>): ExprNode {
  const tree = blameRequest('queryParseError', () => parse(query, {params}))
  // groq-js would read a missing param as null, where the hosted lake refuses the query.
  const missing = nodesIn(tree).find((node) => node.type === 'Parameter')
  if (missing) {
    throw badRequest(`param $${missing.name} referenced, but not provided`, 'queryParseError')
  }
  return tree
}

export function nodesIn(tree: unknown): Record<string, unknown>[] {
  const nodes: Record<string, unknown>[] = []
  const visit = (part: unknown): void => {
    if (Array.isArray(part)) return part.forEach(visit)
    if (!isObject(part)) return
    nodes.push(part)
    if (part.type !== 'Value') Object.values(part).forEach(visit)
  }
  visit(tree)
  return nodes
}

import type {ExprNode, FilterNode} from 'groq-js'

import {isObject, type StoredDocument} from '../store/document'
import {nodesIn} from './syntax-tree'

type Test = (document: StoredDocument) => boolean

/**
 * groq-js interprets a filter once for every document in the dataset. Where a filter pins `_id` or
 * `_type`, this swaps its `*` for the documents that could match, which keeps large datasets quick.
 */
export function narrowScans(tree: ExprNode, documents: StoredDocument[]): void {
  for (const scan of nodesIn(tree).filter(isScan)) {
    const test = necessaryCondition(scan.expr)
    if (test) scan.base = {type: 'Value', value: documents.filter(test)}
  }
}

function isScan(node: Record<string, unknown>): node is Record<string, unknown> & FilterNode {
  return node.type === 'Filter' && isObject(node.base) && node.base.type === 'Everything'
}

/** A cheap test that every match passes, if the filter implies one. */
function necessaryCondition(filter: ExprNode): Test | undefined {
  if (filter.type === 'Group') return necessaryCondition(filter.base)

  if (filter.type === 'And' || filter.type === 'Or') {
    const left = necessaryCondition(filter.left)
    const right = necessaryCondition(filter.right)
    if (!left || !right) return filter.type === 'And' ? (left ?? right) : undefined
    return filter.type === 'And'
      ? (document) => left(document) && right(document)
      : (document) => left(document) || right(document)
  }

  if (filter.type !== 'OpCall' || (filter.op !== '==' && filter.op !== 'in')) return undefined
  const {left, right} = filter
  if (left.type !== 'AccessAttribute' || left.base || !['_id', '_type'].includes(left.name)) {
    return undefined
  }
  const values = literalsIn(right)
  return values && ((document) => values.has(document[left.name]))
}

function literalsIn(node: ExprNode): Set<unknown> | undefined {
  if (node.type === 'Value') return new Set([node.value].flat())
  if (node.type !== 'Array') return undefined
  const values = node.elements.map(({value}) => value)
  if (!values.every((value) => value.type === 'Value')) return undefined
  return new Set(values.flatMap(({value}) => value))
}

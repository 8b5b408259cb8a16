import type {ExprNode, FilterNode} from 'groq-js'

import {isObject, type StoredDocument} from '../store/document'
import {nodesIn} from './syntax-tree'

type Test = (document: StoredDocument) => boolean

/** A test that every match passes. If it is `exact`, nothing else passes it. */
interface Condition {
  test: Test
  exact: boolean
}

/**
 * Stands in for the hosted indexes, which serve a filter only where it compares a stored attribute
 * with a literal. Swaps each `*` for the documents that those leave to be looked at, and counts them.
 */
export function narrowScans(tree: ExprNode, documents: StoredDocument[]): number {
  let examined = 0
  for (const scan of nodesIn(tree).filter(isScan)) {
    const condition = conditionOf(scan.expr)
    const value = condition ? documents.filter(condition.test) : documents
    scan.base = {type: 'Value', value}
    examined += value.length
  }
  return examined
}

function isScan(node: Record<string, unknown>): node is Record<string, unknown> & FilterNode {
  return node.type === 'Filter' && isObject(node.base) && node.base.type === 'Everything'
}

function conditionOf(filter: ExprNode): Condition | undefined {
  if (filter.type === 'Group') return conditionOf(filter.base)
  if (filter.type === 'Not') {
    const negated = conditionOf(filter.base)
    return negated?.exact ? {test: (document) => !negated.test(document), exact: true} : undefined
  }
  if (filter.type !== 'And' && filter.type !== 'Or') {
    const test = comparisonOf(filter)
    return test && {test, exact: true}
  }
  const [left, right] = [conditionOf(filter.left), conditionOf(filter.right)]
  if (!left || !right) {
    const known = filter.type === 'And' ? (left ?? right) : undefined
    return known && {...known, exact: false}
  }
  return {
    exact: left.exact && right.exact,
    test:
      filter.type === 'And'
        ? (document) => left.test(document) && right.test(document)
        : (document) => left.test(document) || right.test(document),
  }
}

function comparisonOf(filter: ExprNode): Test | undefined {
  if (filter.type === 'FuncCall' && filter.name === 'defined') {
    const read = attributeOf(filter.args[0])
    return read && ((document) => read(document) !== null)
  }
  const read = filter.type === 'OpCall' ? attributeOf(filter.left) : undefined
  if (filter.type !== 'OpCall' || !read) return undefined
  const {op, right} = filter
  if (op === 'in' && right.type === 'FuncCall' && right.name === 'path') {
    const [pattern] = literalsIn(right.args[0]) ?? []
    const prefix = /^([^*]*)\*\*$/.exec(String(pattern))?.[1]
    return prefix === undefined
      ? undefined
      : (document) => String(read(document)).startsWith(prefix)
  }
  const values = literalsIn(right)
  if (!values) return undefined
  if (op === '==' || op === 'in') return (document) => values.has(read(document))
  const [bound] = values
  if (typeof bound !== 'string') return undefined
  if (op === '<') return (document) => read(document) !== null && String(read(document)) < bound
  if (op === '<=') return (document) => read(document) !== null && String(read(document)) <= bound
  if (op === '>') return (document) => String(read(document)) > bound
  return op === '>=' ? (document) => String(read(document)) >= bound : undefined
}

/** A perspective adds `_originalId`, so that is not stored. */
function attributeOf(node: ExprNode | undefined): ((document: unknown) => unknown) | undefined {
  if (node?.type !== 'AccessAttribute' || node.name === '_originalId') return undefined
  const readOwner = node.base ? attributeOf(node.base) : (document: unknown) => document
  if (!readOwner) return undefined
  return (document) => {
    const owner = readOwner(document)
    return (isObject(owner) ? owner[node.name] : null) ?? null
  }
}

function literalsIn(node: ExprNode | undefined): Set<unknown> | undefined {
  if (node?.type === 'Value') return new Set([node.value].flat())
  if (node?.type !== 'Array') return undefined
  const values = node.elements.map(({value}) => value)
  if (!values.every((value) => value.type === 'Value')) return undefined
  return new Set(values.flatMap(({value}) => value))
}

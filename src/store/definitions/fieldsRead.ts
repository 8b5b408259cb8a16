import {evaluateSync, type ExprNode} from 'groq-js'

import {WORKFLOW_FIELDS} from '../../engine/content/document'
import type {FieldPath} from '../../engine/doubt'
import {isRecord} from '../../engine/json'

/**
 * The fields of content on which a condition depends, in documents of one type. To a page,
 * `_type == "article" && sensitive == true` says no whatever its fields are.
 */
export function fieldsRead(tree: ExprNode, documentType: string): FieldPath[] {
  const paths = reduce(tree, documentType)
  if (typeof paths === 'boolean') return []
  const own = paths.filter(
    ([name = '']) => !name.startsWith('_') && !WORKFLOW_FIELDS.includes(name),
  )
  return [...new Map(own.map((path) => [JSON.stringify(path), path])).values()]
}

/** The answer, where the type alone gives it, or else what has to be read for it. */
function reduce(node: ExprNode, _type: string): boolean | FieldPath[] {
  if (node.type === 'Group') return reduce(node.base, _type)
  if (node.type === 'Not') {
    const base = reduce(node.base, _type)
    return typeof base === 'boolean' ? !base : base
  }
  if (node.type === 'And' || node.type === 'Or') {
    const [left, right] = [reduce(node.left, _type), reduce(node.right, _type)]
    const decisive = node.type === 'Or'
    if (left === decisive || right === decisive) return decisive
    return typeof left === 'boolean'
      ? right
      : typeof right === 'boolean'
        ? left
        : [...left, ...right]
  }
  const answer = readsOnlyType(node) ? evaluateSync(node, {root: {_type}}).data : undefined
  return typeof answer === 'boolean' ? answer : pathsIn(node, 0)
}

function readsOnlyType(node: ExprNode): boolean {
  if (node.type === 'AccessAttribute') return !node.base && node.name === '_type'
  if (node.type === 'Array') return node.elements.every(({value}) => readsOnlyType(value))
  if (node.type !== 'OpCall') return node.type === 'Value'
  return (
    ['==', '!=', 'in'].includes(node.op) && readsOnlyType(node.left) && readsOnlyType(node.right)
  )
}

/** `depth` counts the filters and projections around a node, in which a name is an item's own. */
function pathsIn(node: unknown, depth: number): FieldPath[] {
  if (Array.isArray(node)) return node.flatMap((child) => pathsIn(child, depth))
  if (!isRecord(node) || node.type === 'Value') return []
  const path = pathOf(node, depth)
  if (path) return path.length > 0 ? [path] : []
  return Object.entries(node).flatMap(([name, child]) =>
    pathsIn(child, name === 'expr' ? depth + 1 : depth),
  )
}

/** The way from the document to what a node names, if it is only a chain of names. */
function pathOf(node: unknown, depth: number): FieldPath | undefined {
  if (!isRecord(node)) return depth === 0 ? [] : undefined
  if (node.type === 'This') return depth === 0 ? [] : undefined
  if (node.type === 'Parent') return []
  if (node.type === 'Group') return pathOf(node.base, depth)
  const base = node.type === 'AccessAttribute' ? pathOf(node.base, depth) : undefined
  return base && [...base, String(node.name)]
}

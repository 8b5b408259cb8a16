import type {ContentDocument} from '../content/document'
import {contentOf, type DigestCache, digestOf, significantKeys} from '../content/fingerprint'
import {isRecord, type Unchecked} from '../json'
import {type Block, blockRunsBetween, formatOf, isBlock, restOf} from './block'
import type {Change, FieldChange, ItemChange} from './change'
import {pairItems} from './pairItems'
import {runsBetween} from './words'

/**
 * Every difference between the contents of two copies. It is empty only if their fingerprints are
 * the same, because it reads them as the fingerprint does.
 */
export function changesBetween(
  before: ContentDocument | null | undefined,
  after: ContentDocument,
  ignoreFields: readonly string[],
): FieldChange[] {
  const [was = {}, is = {}] = [before, after].map((copy) =>
    copy ? contentOf(copy, ignoreFields) : {},
  )
  return fieldChanges(was, is, new WeakMap())
}

/** Nothing if the two are the same. `undefined` stands for no value at all. */
export function changeOf(
  before: unknown,
  after: unknown,
  cache: DigestCache = new WeakMap(),
): Change | undefined {
  const [was, is] = [before, after].map((value) =>
    value === undefined ? undefined : shapeOf(value),
  )
  if (was === is && digestOf(before, cache) === digestOf(after, cache)) return undefined
  const values = {before, after}
  const [removed, added] =
    was && is && was !== is
      ? [changeOf(before, undefined, cache), changeOf(undefined, after, cache)]
      : []
  if (removed && added) return {...values, kind: 'replaced', removed, added}

  switch (is ?? was) {
    case 'text':
      return {...values, kind: 'text', runs: runsBetween(String(before ?? ''), String(after ?? ''))}
    case 'list':
      return {
        ...values,
        kind: 'list',
        items: itemChanges([before ?? []].flat(), [after ?? []].flat(), cache),
      }
    case 'object':
      return {...values, kind: 'object', fields: fieldChanges(Object(before), Object(after), cache)}
    case 'block':
      return blockChange(
        isBlock(before) ? before : undefined,
        isBlock(after) ? after : undefined,
        cache,
      )
    default:
      return {...values, kind: 'value'}
  }
}

function shapeOf(value: unknown): 'text' | 'list' | 'object' | 'block' | 'value' {
  if (typeof value === 'string') return value === '' ? 'value' : 'text'
  if (Array.isArray(value)) return value.length > 0 ? 'list' : 'value'
  if (isBlock(value)) return 'block'
  return isRecord(value) && significantKeys(value).length > 0 ? 'object' : 'value'
}

function fieldChanges(before: Unchecked, after: Unchecked, cache: DigestCache): FieldChange[] {
  const [was, is] = [before, after].map(
    (object) => new Map(significantKeys(object).map((name) => [name, object[name]])),
  )
  return Object.keys({...after, ...before}).flatMap((name) => {
    const change = changeOf(was?.get(name), is?.get(name), cache)
    return change ? {name, change} : []
  })
}

function itemChanges(
  before: readonly unknown[],
  after: readonly unknown[],
  cache: DigestCache,
): ItemChange[] {
  return pairItems(before, after).map(({from, to, isMoved}) => {
    const was = from === undefined ? undefined : (before[from] ?? null)
    const is = to === undefined ? undefined : (after[to] ?? null)
    return {
      value: to === undefined ? was : is,
      position: 1 + (to ?? from ?? 0),
      movedFrom: isMoved ? 1 + (from ?? 0) : undefined,
      change: changeOf(was, is, cache),
    }
  })
}

function blockChange(
  before: Block | undefined,
  after: Block | undefined,
  cache: DigestCache,
): Change {
  const runs = blockRunsBetween(before, after)
  const [was = {}, is = {}] = [before, after].map((block) => block && restOf(block))
  const fields = fieldChanges(was, is, cache)
  const rest =
    fields.length > 0
      ? ({before: before && was, after: after && is, kind: 'object', fields} as const)
      : undefined
  const looksTheSame =
    before &&
    after &&
    !rest &&
    runs.every(({action}) => action === 'kept') &&
    digestOf(formatOf(before)) === digestOf(formatOf(after))
  return looksTheSame
    ? {before, after, kind: 'internal'}
    : {before, after, kind: 'block', runs, rest}
}

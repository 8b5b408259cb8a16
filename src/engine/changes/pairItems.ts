import {isRecord} from '../json'
import {align} from './align'
import {identityOf, isBlock} from './block'

/** The indexes of one item in two lists. */
export interface Pair {
  readonly from?: number
  readonly to?: number
  readonly isMoved?: boolean
}

/** Says which item became which: by its key, or else by its content, or else by taking its place. */
export function pairItems(before: readonly unknown[], after: readonly unknown[]): Pair[] {
  const [was, is] = [indexed(before, after), indexed(after, before)]
  const parts = align(was, is, ({id}) => id)
  const unmatched = parts.flatMap(({action, items}) => (action === 'removed' ? items : []))
  const origins = new Map<Item, Item>()
  for (const item of parts.flatMap(({action, items}) => (action === 'added' ? items : []))) {
    const at = unmatched.findIndex(({id}) => id === item.id)
    for (const origin of at < 0 ? [] : unmatched.splice(at, 1)) origins.set(item, origin)
  }

  const pairs: Pair[] = []
  let [next, gone]: [number, number[]] = [0, []]
  const drop = (count: number): unknown =>
    pairs.push(...gone.splice(0, count).map((from) => ({from})))
  for (const {action, items} of parts) {
    if (action === 'removed')
      gone = items.filter((item) => unmatched.includes(item)).map(({at}) => at)
    if (action === 'kept') drop(Infinity)
    for (const item of items) {
      if (action === 'removed') next++
      else if (action === 'kept') pairs.push({from: next++, to: item.at})
      else if (origins.has(item))
        pairs.push({from: origins.get(item)?.at, to: item.at, isMoved: true})
      else {
        const at = gone.findIndex((from) => isRewriteOf(before[from], after[item.at]))
        drop(at < 0 ? Infinity : at)
        pairs.push({from: gone.shift(), to: item.at})
      }
    }
  }
  drop(Infinity)
  return pairs
}

interface Item {
  readonly id: string
  readonly at: number
}

function indexed(items: readonly unknown[], others: readonly unknown[]): Item[] {
  const keys = new Set(others.map(keyOf))
  return items.map((item, at) => {
    const key = keyOf(item)
    return {at, id: key !== undefined && keys.has(key) ? `key ${key}` : identityOf(item)}
  })
}

function keyOf(item: unknown): string | undefined {
  return isRecord(item) && typeof item._key === 'string' ? item._key : undefined
}

/** Two objects with keys of their own are two things, but an importer gives every paragraph a new key. */
function isRewriteOf(before: unknown, after: unknown): boolean {
  return (isBlock(before) && isBlock(after)) || (keyOf(before) ?? keyOf(after)) === undefined
}

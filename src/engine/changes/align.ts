import {diffArrays} from 'diff'

import type {Action} from './change'

/** Beyond this many edits, telling them apart takes too long, and helps no reader. */
const MOST_EDITS = 2000

export interface Aligned<Item> {
  readonly action: Action
  readonly items: Item[]
}

/** Two sequences as one, with what was removed before what took its place. Kept items are those of `after`. */
export function align<Item>(
  before: readonly Item[],
  after: readonly Item[],
  idOf: (item: Item) => string,
  /** Something, such as a space, that is not worth keeping between two changes. */
  isFiller: (item: Item) => boolean = () => false,
): Aligned<Item>[] {
  const parts = diffArrays(before.map(idOf), after.map(idOf), {maxEditLength: MOST_EDITS}) ?? [
    {removed: true, added: false, count: before.length},
    {removed: false, added: true, count: after.length},
  ]
  const aligned: Aligned<Item>[] = []
  let [removed, added]: [Item[], Item[]] = [[], []]
  let [inBefore, inAfter] = [0, 0]
  const close = (): void => {
    aligned.push({action: 'removed', items: removed}, {action: 'added', items: added})
    ;[removed, added] = [[], []]
  }
  for (const [at, part] of parts.entries()) {
    const was = part.added ? [] : before.slice(inBefore, (inBefore += part.count))
    const is = part.removed ? [] : after.slice(inAfter, (inAfter += part.count))
    const isBetween = at > 0 && at < parts.length - 1 && is.every(isFiller)
    if (part.added || part.removed || isBetween) {
      ;[removed, added] = [removed.concat(was), added.concat(is)]
    } else {
      close()
      aligned.push({action: 'kept', items: is})
    }
  }
  close()
  return aligned.filter(({items}) => items.length > 0)
}

import type {Unchecked} from '../json'

/** How one value differs from another. An added value has no `before`, and a removed one no `after`. */
export type Change = {readonly before: unknown; readonly after: unknown} & (
  | {readonly kind: 'text'; readonly runs: readonly Run[]}
  /** A number, a yes or no, a gap in a list, or a list or an object with nothing in it. */
  | {readonly kind: 'value'}
  /** By a value of another kind. */
  | {readonly kind: 'replaced'; readonly removed: Change; readonly added: Change}
  | {readonly kind: 'object'; readonly fields: readonly FieldChange[]}
  /** It has every item, changed or not, in the new order. */
  | {readonly kind: 'list'; readonly items: readonly ItemChange[]}
  /** A paragraph of rich text. `rest` is whatever it holds besides its text and its format. */
  | {readonly kind: 'block'; readonly runs: readonly BlockRun[]; readonly rest?: Change}
  /** Only in how rich text is stored: its keys, and where its spans are cut. */
  | {readonly kind: 'internal'}
)

export interface FieldChange {
  readonly name: string
  readonly change: Change
}

export interface ItemChange {
  /** What it is now or, if it was removed, what it was. */
  readonly value: unknown
  /** From 1, in that same list. */
  readonly position: number
  readonly movedFrom?: number
  /** Absent if the item itself is as it was. */
  readonly change?: Change
}

export type Action = 'added' | 'removed' | 'kept'

export interface Run {
  readonly action: Action
  readonly text: string
}

/** Text with one set of marks, or one object that stands in the text. */
export interface Inline {
  readonly text: string
  readonly object?: Unchecked
  /** Such as `strong`. */
  readonly decorators: readonly string[]
  /** Such as a link. */
  readonly annotations: readonly Unchecked[]
}

export interface BlockRun extends Inline, Run {}

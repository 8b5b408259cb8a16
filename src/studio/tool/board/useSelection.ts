import {useCallback, useState} from 'react'

import type {Card} from '../card'
import {type BoardQuery, type Column, fetchColumn} from './fetchBoard'

export interface Selection {
  /** As they were when they were selected, so that one that has moved since is refused. */
  readonly cards: ReadonlyMap<string, Card>
  /** Why a whole column could not be selected. */
  readonly failure?: {readonly error: unknown}
  readonly toggle: (card: Card) => void
  readonly hasAll: (column: Column) => boolean
  readonly toggleAll: (column: Column) => void
  readonly clear: () => void
}

export function useSelection(query: BoardQuery): Selection {
  const [cards, setCards] = useState<ReadonlyMap<string, Card>>(new Map())
  const [failure, setFailure] = useState<Selection['failure']>()
  const add = (added: readonly Card[]): void =>
    setCards((known) => new Map([...known, ...added.map((card) => [card.id, card] as const)]))
  const remove = (isRemoved: (card: Card) => boolean): void =>
    setCards((known) => new Map([...known].filter(([, card]) => !isRemoved(card))))

  // Always the same function, so that selecting one card draws no other again.
  const toggle = useCallback(
    (card: Card) =>
      setCards((known) => {
        const next = new Map(known)
        return next.delete(card.id) ? next : next.set(card.id, card)
      }),
    [],
  )

  const isIn =
    ({place}: Column) =>
    (card: Card): boolean =>
      !card.isPublished && card.situation.position.place?.key === place?.key
  const hasAll = (column: Column): boolean =>
    [...cards.values()].filter(isIn(column)).length >= (column.count || Infinity)

  return {
    cards,
    failure,
    hasAll,
    toggle,
    toggleAll(column) {
      setFailure(undefined)
      if (hasAll(column)) remove(isIn(column))
      else fetchColumn(query, column).then(add, (error: unknown) => setFailure({error}))
    },
    clear: () => setCards(new Map()),
  }
}

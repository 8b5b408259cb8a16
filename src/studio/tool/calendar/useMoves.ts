import {useRef, useState} from 'react'

import type {Day} from '../../../engine/time/days'
import {useSend} from '../../commands/useSend'
import type {CalendarDay, Item} from './fetchCalendar'

/** A deadline that was given another day, or none. */
export interface Move {
  readonly item: Item
  readonly to: Day | undefined
}

interface Moves {
  readonly moves: readonly Move[]
  readonly failure?: {readonly item: Item; readonly error: unknown}
  readonly move: (item: Item, to: Day | undefined) => void
}

/** Sends moves in the order in which they were made, and forgets one that fails. */
export function useMoves(): Moves {
  const send = useSend()
  const [moves, setMoves] = useState<readonly Move[]>([])
  const [failure, setFailure] = useState<Moves['failure']>()
  const sending = useRef<Promise<unknown>>(Promise.resolve())

  function move(item: Item, to: Day | undefined): void {
    if (to === item.day) return
    const made = {item, to}
    const {documentId, documentType} = item.card
    setFailure(undefined)
    setMoves((all) => [...all.filter((other) => other.item.key !== item.key), made])
    sending.current = sending.current
      .then(() => send({documentId, documentType, command: {type: 'setDeadline', date: to}}))
      .catch((error: unknown) => {
        setMoves((all) => all.filter((other) => other !== made))
        setFailure({item, error})
      })
  }
  return {moves, failure, move}
}

/** Shows a deadline where it was dropped, until a later revision of its document has been fetched. */
export function withMoves(days: readonly CalendarDay[], moves: readonly Move[]): CalendarDay[] {
  const pending = days.flatMap(({items}) =>
    items.flatMap((item) => {
      const move = moves.find(
        ({item: {key, card}}) => key === item.key && card.seenRevision === item.card.seenRevision,
      )
      return move ? {item, to: move.to} : []
    }),
  )
  return days.map((one) => {
    const arrived = pending.filter(({to}) => to === one.day)
    const stayed = one.items.filter((item) => !pending.some((move) => move.item === item))
    const items = [...arrived.map(({item}) => ({...item, day: one.day})), ...stayed]
    return {...one, items, count: one.count + items.length - one.items.length}
  })
}

import {type ReactNode, useState} from 'react'

import type {Card} from './card'
import {CardFlow, type CardOrder} from './CardFlow'

interface CardOrders {
  /** The order that is being carried out. */
  readonly current: CardOrder | undefined
  /** Carries it out. Render it outside the cards: a card can go away while its dialog is open. */
  readonly flow: ReactNode
  readonly add: (order: CardOrder) => void
  readonly isBusy: (card: Card) => boolean
}

/** Queues orders on cards, and carries them out one at a time. */
export function useCardOrders(): CardOrders {
  const [orders, setOrders] = useState<readonly CardOrder[]>([])
  const [current] = orders
  return {
    current,
    flow: current && (
      <CardFlow
        {...current}
        key={current.card.id}
        onClose={() => setOrders((all) => all.filter((one) => one !== current))}
      />
    ),
    add: (order) => setOrders([...orders, order]),
    isBusy: ({id}) => orders.some(({card}) => card.id === id),
  }
}

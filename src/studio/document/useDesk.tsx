import {lazy, type ReactNode, Suspense, useMemo, useState} from 'react'

import type {Situation} from '../../engine/situation'
import {type Intent, type Order, slugOf} from '../commands/intent'

const PaneFlow = lazy(() => import('./PaneFlow'))

/** Where a pane's clicks are handed in. They are carried out one at a time, in order. */
export interface Desk {
  readonly ask: (intent: Intent, seen: Situation) => void
  /** What has been asked for and has not ended yet, oldest first. */
  readonly pending: readonly Intent[]
  /** The dialogs. They are the asker's to show, unless the pane shows them for all. */
  readonly dialogs?: ReactNode
}

export function useDesk(): Desk {
  const [{orders, served}, setQueue] = useState<{orders: Order[]; served: number}>({
    orders: [],
    served: 0,
  })
  return useMemo(() => {
    const [order] = orders
    const close = (): void =>
      setQueue((queue) =>
        queue.served === served ? {orders: queue.orders.slice(1), served: served + 1} : queue,
      )
    return {
      ask: (intent, seen) =>
        setQueue((queue) => ({
          ...queue,
          orders: [...queue.orders, {intent, seenSlug: slugOf(seen)}],
        })),
      pending: orders.map(({intent}) => intent),
      dialogs: order && (
        <Suspense>
          <PaneFlow key={served} onClose={close} order={order} />
        </Suspense>
      ),
    }
  }, [orders, served])
}

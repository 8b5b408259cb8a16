import {type ReactNode, useState} from 'react'

import type {Command} from '../../engine/commands/command'
import {DocumentFlow} from '../commands/CommandFlow'
import type {Card} from './card'

interface CardQueue {
  /** The card whose command is being carried out. */
  readonly current: Card | undefined
  /** Render them outside the cards: a card can go away while its dialog is open. */
  readonly dialogs: ReactNode
  readonly ask: (card: Card, command: Command) => void
  readonly isBusy: (card: Card) => boolean
}

/** Commands on cards. They are carried out one at a time, with the same dialogs as in the form. */
export function useCardQueue(): CardQueue {
  const [queue, setQueue] = useState<readonly {card: Card; command: Command}[]>([])
  const [first] = queue
  const close = (): void => setQueue((all) => all.filter((queued) => queued !== first))
  return {
    current: first?.card,
    dialogs: first && (
      <DocumentFlow
        command={first.command}
        key={first.card.id}
        onClose={close}
        target={first.card}
      />
    ),
    ask: (card, command) => setQueue([...queue, {card, command}]),
    isBusy: ({id}) => queue.some(({card}) => card.id === id),
  }
}

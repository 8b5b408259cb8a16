import {Box, Skeleton} from '@sanity/ui'
import {useVirtualizer} from '@tanstack/react-virtual'
import {type ReactNode, useEffect, useState} from 'react'

import {Hint} from '../../../react/small'
import type {Card} from '../card'
import {TOOL_STRINGS} from '../strings'
import {useToolText} from '../useToolText'
import {BoardCard, CARD_HEIGHT} from './BoardCard'
import type {Column, Window} from './fetchBoard'
import {PAGE} from './useBoard'
import type {Selection} from './useSelection'

const ROW_HEIGHT = CARD_HEIGHT + 8

export interface CardListProps {
  column: Column
  selection: Selection
  isBusy: (card: Card) => boolean
  onShow: (key: string, window: Window) => void
}

/** Draws only the cards in view, and asks for the pages that hold them. */
export function CardList({column, selection, isBusy, onShow}: CardListProps): ReactNode {
  const {key, count, start, cards} = column
  const text = useToolText(TOOL_STRINGS)
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null)
  // oxlint-disable-next-line react/incompatible-library -- We do not use the React Compiler.
  const virtualizer = useVirtualizer({
    count: count ?? 0,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: 1,
  })
  const rows = virtualizer.getVirtualItems()

  const firstPage = Math.floor((rows[0]?.index ?? 0) / PAGE)
  const lastPage = Math.floor((rows.at(-1)?.index ?? 0) / PAGE)
  useEffect(
    () => onShow(key, [firstPage * PAGE, (lastPage + 1) * PAGE]),
    [firstPage, key, lastPage, onShow],
  )

  return (
    <Box flex={1} overflow="auto" ref={setScroller}>
      {count === 0 && (
        <Box padding={3}>
          <Hint>{text('board.empty')}</Hint>
        </Box>
      )}
      <ul
        style={{
          position: 'relative',
          height: virtualizer.getTotalSize(),
          margin: 0,
          padding: 0,
          listStyle: 'none',
        }}
      >
        {rows.map(({index, start: top}) => {
          const card = cards[index - start]
          return (
            <li
              aria-posinset={index + 1}
              aria-setsize={count}
              key={card?.id ?? index}
              style={{position: 'absolute', top: top + 2, insetInline: 2}}
            >
              {card ? (
                <BoardCard
                  card={card}
                  isBusy={isBusy(card)}
                  isSelected={selection.cards.has(card.id)}
                  onSelect={selection.toggle}
                />
              ) : (
                <Skeleton radius={3} style={{height: CARD_HEIGHT}} />
              )}
            </li>
          )
        })}
      </ul>
    </Box>
  )
}

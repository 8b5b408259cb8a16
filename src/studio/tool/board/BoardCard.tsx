import {useDraggable} from '@dnd-kit/core'
import {Icon} from '@sanity/icons'
import {memo, type ReactNode} from 'react'
import {styled} from 'styled-components'

import type {Card} from '../card'
import {CardFacts, DocumentLink} from '../CardFace'
import {TOOL_STRINGS} from '../strings'
import {useToolText} from '../useToolText'

/** Every card is as tall as any other, so a column can be laid out from its count alone. */
export const CARD_HEIGHT = 86

/** One rule for the card and its controls. Sanity UI's own would each work out their styles, for every card. */
const Tile = styled.div`
  box-sizing: border-box;
  height: ${CARD_HEIGHT}px;
  padding: 4px;
  overflow: hidden;
  border-radius: 6px;
  background: var(--card-bg-color);
  box-shadow: 0 0 0 1px var(--card-border-color);

  &[data-selected='true'] {
    background: var(--card-badge-primary-bg-color);
  }
  &[data-lifted='true'] {
    box-shadow:
      0 0 0 1px var(--card-border-color),
      0 9px 24px var(--card-shadow-penumbra-color);
  }
  & > div {
    display: flex;
    align-items: center;
  }
  & > div + div {
    gap: 8px;
    padding: 0 8px;
  }
  & button {
    display: flex;
    padding: 2px;
    border: 0;
    border-radius: 3px;
    background: none;
    color: var(--card-icon-color);
    font-size: 21px;
    cursor: grab;
  }
  & input {
    flex: none;
    width: 17px;
    height: 17px;
    margin: 0;
    accent-color: var(--card-fg-color);
  }
  & input:not(:checked) {
    border: 1px solid var(--card-border-color);
    border-radius: 3px;
    appearance: none;
  }
  & :is(button, input):focus-visible {
    outline: 2px solid var(--card-focus-ring-color);
  }
`

interface CardTileProps {
  card: Card
  isLifted?: boolean
  isSelected?: boolean
  checkbox?: ReactNode
  handle?: ReactNode
}

export function CardTile({card, isLifted, isSelected, checkbox, handle}: CardTileProps): ReactNode {
  return (
    <Tile data-lifted={isLifted} data-selected={isSelected}>
      <div>
        <DocumentLink id={card.id} layout="card" title={card.title} type={card.documentType} />
        {handle}
      </div>
      <div>
        {checkbox}
        <CardFacts card={card} />
      </div>
    </Tile>
  )
}

interface BoardCardProps {
  card: Card
  isBusy: boolean
  isSelected: boolean
  onSelect: (card: Card) => void
}

export const BoardCard = memo(function BoardCard({
  card,
  isBusy,
  isSelected,
  onSelect,
}: BoardCardProps): ReactNode {
  const text = useToolText(TOOL_STRINGS)
  const {id, title} = card
  const {attributes, listeners, isDragging, setNodeRef, setActivatorNodeRef} = useDraggable({
    id,
    data: {card},
    disabled: isBusy,
  })
  const handle = (
    <button
      {...attributes}
      aria-label={text('card.drag', {title})}
      ref={setActivatorNodeRef}
      type="button"
    >
      <Icon aria-hidden symbol="drag-handle" />
    </button>
  )
  const checkbox = (
    <input
      aria-label={text('card.select', {title})}
      checked={isSelected}
      onChange={() => onSelect(card)}
      type="checkbox"
    />
  )
  return (
    <div
      {...listeners}
      aria-busy={isBusy}
      ref={setNodeRef}
      style={{
        opacity: isDragging || isBusy ? 0.4 : 1,
        touchAction: 'manipulation',
        WebkitTouchCallout: 'none',
      }}
    >
      <CardTile card={card} checkbox={checkbox} handle={handle} isSelected={isSelected} />
    </div>
  )
})

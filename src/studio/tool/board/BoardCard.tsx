import {useDraggable} from '@dnd-kit/core'
import {Icon} from '@sanity/icons'
import {Card as Surface, Checkbox} from '@sanity/ui'
import type {ReactNode} from 'react'
import {styled} from 'styled-components'

import {useText} from '../../i18n/translate'
import type {Card} from '../card'
import {CardFacts, DocumentLink} from '../CardFace'
import {TOOL_STRINGS} from '../strings'

/** Every card is as tall as any other, so a column can be laid out from its count alone. */
export const CARD_HEIGHT = 86

const Line = styled.div`
  display: flex;
  align-items: center;
`

const Handle = styled.button`
  display: flex;
  padding: 2px;
  border: 0;
  border-radius: 3px;
  background: none;
  color: var(--card-icon-color);
  font-size: 21px;
  cursor: grab;

  &:focus-visible {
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
    <Surface
      overflow="hidden"
      padding={1}
      radius={3}
      shadow={isLifted ? 4 : 1}
      sizing="border"
      style={{height: CARD_HEIGHT}}
      tone={isSelected ? 'primary' : 'default'}
    >
      <Line>
        <DocumentLink id={card.id} layout="card" title={card.title} type={card.documentType} />
        {handle}
      </Line>
      <Line style={{gap: 8, padding: '0 8px'}}>
        {checkbox}
        <CardFacts card={card} />
      </Line>
    </Surface>
  )
}

interface BoardCardProps {
  card: Card
  isBusy: boolean
  isSelected: boolean
  onSelect: (card: Card) => void
}

export function BoardCard({card, isBusy, isSelected, onSelect}: BoardCardProps): ReactNode {
  const text = useText(TOOL_STRINGS)
  const {id, title} = card
  const {attributes, listeners, isDragging, setNodeRef, setActivatorNodeRef} = useDraggable({
    id,
    data: {card},
    disabled: isBusy,
  })
  const handle = (
    <Handle
      {...attributes}
      aria-label={text('card.drag', {title})}
      ref={setActivatorNodeRef}
      type="button"
    >
      <Icon aria-hidden symbol="drag-handle" />
    </Handle>
  )
  const checkbox = (
    <Checkbox
      aria-label={text('card.select', {title})}
      checked={isSelected}
      onChange={() => onSelect(card)}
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
}

import {useDraggable} from '@dnd-kit/core'
import {Icon} from '@sanity/icons'
import {Box, Button, Card as Surface, Checkbox, Flex} from '@sanity/ui'
import type {ReactNode} from 'react'

import {useText} from '../../i18n/translate'
import type {Card} from '../card'
import {CardFacts, DocumentLink} from '../CardFace'
import {TOOL_STRINGS} from '../strings'

/** Every card is as tall as any other, so a column can be laid out from its count alone. */
export const CARD_HEIGHT = 86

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
      <Flex align="center">
        <DocumentLink id={card.id} title={card.title} type={card.documentType} />
        {handle}
      </Flex>
      <Flex align="center" gap={3} paddingX={2}>
        {checkbox}
        <Box flex={1}>
          <CardFacts card={card} />
        </Box>
      </Flex>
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
    <Button
      {...attributes}
      aria-label={text('card.drag', {title})}
      fontSize={1}
      icon={<Icon aria-hidden symbol="drag-handle" />}
      mode="bleed"
      padding={2}
      ref={setActivatorNodeRef}
      style={{cursor: 'grab'}}
    />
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

import {
  type Announcements,
  DndContext,
  DragOverlay,
  type KeyboardCoordinateGetter,
  type Over,
} from '@dnd-kit/core'
import type {ReactNode} from 'react'

import {type Place, placesOf, type Workflow} from '../../../engine/definition/workflow'
import {useText} from '../../i18n/translate'
import type {Card} from '../card'
import {targetUnder, useDragSensors} from '../pointing'
import {TOOL_STRINGS} from '../strings'
import {CardTile} from './BoardCard'

interface DraggingProps {
  workflow: Workflow
  dragged: Card | undefined
  noticeAt: (place: Place | undefined) => string | undefined
  onPickUp: (card: Card) => void
  /** Gets no place when the drag is cancelled, or ends outside the columns. */
  onDrop: (card: Card, place: Place | undefined) => void
  children: ReactNode
}

/** An arrow key takes the card to the middle of the next column. */
const nextColumn: KeyboardCoordinateGetter = (event, {context, currentCoordinates}) => {
  const direction = {ArrowLeft: -1, ArrowRight: 1}[event.code]
  const {collisionRect: card, droppableRects} = context
  if (!direction || !card) return undefined
  event.preventDefault()
  const middle = card.left + card.width / 2
  const distances = [...droppableRects.values()]
    .map(({left, width}) => (left + width / 2 - middle) * direction)
    .filter((distance) => distance > 20)
  if (distances.length === 0) return undefined
  return {...currentCoordinates, x: currentCoordinates.x + Math.min(...distances) * direction}
}
const KEYBOARD = {coordinateGetter: nextColumn, scrollBehavior: 'auto'} as const

/** Moves cards by mouse, touch and keyboard, and tells a screen reader what is happening. */
export function Dragging(props: DraggingProps): ReactNode {
  const {workflow, dragged, noticeAt, onPickUp, onDrop, children} = props
  const text = useText(TOOL_STRINGS)
  const sensors = useDragSensors(KEYBOARD)
  const placeOf = (over: Over | null): Place | undefined =>
    placesOf(workflow).find(({key}) => key === over?.id)

  const announcements: Announcements = {
    onDragStart: ({active}) => text('drag.picked', {title: active.data.current?.card.title}),
    onDragOver({over}) {
      const place = placeOf(over)
      return place && text('drag.over', {stage: place.label, refusal: noticeAt(place) ?? ''})
    },
    onDragEnd({over}) {
      const place = placeOf(over)
      return place ? text('drag.dropped', {stage: place.label}) : text('drag.cancelled')
    },
    onDragCancel: () => text('drag.cancelled'),
  }
  return (
    <DndContext
      accessibility={{
        announcements,
        screenReaderInstructions: {draggable: text('drag.instructions')},
      }}
      collisionDetection={targetUnder}
      onDragCancel={() => dragged && onDrop(dragged, undefined)}
      onDragEnd={({over}) => dragged && onDrop(dragged, placeOf(over))}
      onDragStart={({active}) => onPickUp(active.data.current?.card)}
      sensors={sensors}
    >
      {children}
      <DragOverlay dropAnimation={null}>
        {dragged && (
          <div inert>
            <CardTile card={dragged} isLifted />
          </div>
        )}
      </DragOverlay>
    </DndContext>
  )
}

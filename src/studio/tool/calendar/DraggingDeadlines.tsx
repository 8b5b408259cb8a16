import {
  type Announcements,
  DndContext,
  DragOverlay,
  type KeyboardCoordinateGetter,
  type KeyboardSensorOptions,
  type Over,
} from '@dnd-kit/core'
import {type ReactNode, useState} from 'react'

import {addDays, type Day, isDay} from '../../../engine/time/days'
import {useText} from '../../i18n/translate'
import {targetUnder, useDragSensors} from '../pointing'
import {TOOL_STRINGS} from '../strings'
import {WEEK} from './Days'
import {ItemChip} from './Entry'
import type {Item} from './fetchCalendar'
import {Sheet} from './Sheet'
import {CALENDAR_STRINGS} from './strings'
import {useDayNames} from './useDayNames'

const STRINGS = {...TOOL_STRINGS, ...CALENDAR_STRINGS}

function dayAt(over: Over | null): Day | undefined {
  return isDay(over?.id) ? over.id : undefined
}

/** Left and right go by a day, past the end of a week too. Up and down go by a week. */
const nextDay: KeyboardCoordinateGetter = (event, {context}) => {
  const step = {ArrowLeft: -1, ArrowRight: 1, ArrowUp: -WEEK, ArrowDown: WEEK}[event.code]
  const {over, collisionRect: entry, droppableRects} = context
  const day = dayAt(over)
  if (!step || !day || !entry) return undefined
  event.preventDefault()
  const cell = droppableRects.get(addDays(day, step))
  return cell && {x: cell.left + (cell.width - entry.width) / 2, y: cell.top + BELOW_THE_DATE}
}
const BELOW_THE_DATE = 28

const KEYBOARD: KeyboardSensorOptions = {
  coordinateGetter: nextDay,
  scrollBehavior: 'auto',
  // Enter is left to the button, which asks for a date.
  keyboardCodes: {start: ['Space'], cancel: ['Escape', 'Tab'], end: ['Space', 'Enter']},
}

interface DraggingDeadlinesProps {
  now: number
  onDrop: (item: Item, day: Day) => void
  children: ReactNode
}

/** Moves deadlines by mouse, touch and keyboard, and tells a screen reader what is happening. */
export function DraggingDeadlines({now, onDrop, children}: DraggingDeadlinesProps): ReactNode {
  const text = useText(STRINGS)
  const names = useDayNames()
  const [dragged, setDragged] = useState<Item>()
  const announcements: Announcements = {
    onDragStart: ({active}) => text('drag.picked', {title: active.data.current?.item.card.title}),
    onDragOver({over}) {
      const day = dayAt(over)
      return day && text('calendar.over', {day: names.full(day)})
    },
    onDragEnd({over}) {
      const day = dayAt(over)
      return day ? text('calendar.dropped', {day: names.full(day)}) : text('drag.cancelled')
    },
    onDragCancel: () => text('drag.cancelled'),
  }
  const drop = (day: Day | undefined): void => {
    setDragged(undefined)
    if (dragged && day) onDrop(dragged, day)
  }
  return (
    <DndContext
      accessibility={{
        announcements,
        screenReaderInstructions: {draggable: text('calendar.instructions')},
      }}
      collisionDetection={targetUnder}
      onDragCancel={() => drop(undefined)}
      onDragEnd={({over}) => drop(dayAt(over))}
      onDragStart={({active}) => setDragged(active.data.current?.item)}
      sensors={useDragSensors(KEYBOARD)}
    >
      {children}
      <DragOverlay dropAnimation={null}>
        {dragged && (
          <div inert>
            <Sheet isCompact>
              <ItemChip item={dragged} now={now} />
            </Sheet>
          </div>
        )}
      </DragOverlay>
    </DndContext>
  )
}

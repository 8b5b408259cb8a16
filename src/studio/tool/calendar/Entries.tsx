import type {ReactNode} from 'react'

import {useFormats} from '../../i18n/useFormats'
import {useToolText} from '../useToolText'
import {DeadlineEntry, ItemChip, ReleaseEntry} from './Entry'
import type {CalendarDay, Item} from './fetchCalendar'
import {CALENDAR_STRINGS} from './strings'
import {useDayNames} from './useDayNames'

export interface EntriesProps {
  contents: CalendarDay
  now: number
  isDraggable: boolean
  onEdit: (item: Item) => void
  /** Shows the whole day. Without it, nothing is said of what is left out. */
  onOpen?: (day: CalendarDay['day']) => void
}

/** A day's releases and documents. */
export function Entries({contents, onOpen, ...entry}: EntriesProps): ReactNode {
  const text = useToolText(CALENDAR_STRINGS)
  const [names, formats] = [useDayNames(), useFormats()]
  const {day, count, warnings, items, releases} = contents
  if (count + releases.length === 0) return null
  const number = formats.number(count - items.length)
  const hidesWarnings = warnings > items.filter(({warns}) => warns).length
  return (
    <>
      <ul>
        {releases.map((release) => (
          <ReleaseEntry key={release.name} release={release} />
        ))}
        {items.map((item) =>
          item.kind === 'deadline' ? (
            <DeadlineEntry {...entry} item={item} key={item.key} />
          ) : (
            <li key={item.key}>
              <ItemChip item={item} now={entry.now} />
            </li>
          ),
        )}
      </ul>
      {onOpen && count > items.length && (
        <button
          aria-label={text('calendar.more-on', {number, day: names.full(day)})}
          data-more={hidesWarnings ? 'caution' : ''}
          onClick={() => onOpen(day)}
          type="button"
        >
          {text('calendar.more', {number})}
        </button>
      )}
    </>
  )
}

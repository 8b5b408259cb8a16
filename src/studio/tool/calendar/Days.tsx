import {useDroppable} from '@dnd-kit/core'
import {Box, Stack} from '@sanity/ui'
import type {ReactNode} from 'react'
import {styled} from 'styled-components'

import type {Day} from '../../../engine/time/days'
import {Hint} from '../../../react/small'
import {useToolText} from '../useToolText'
import {Entries, type EntriesProps} from './Entries'
import type {CalendarDay} from './fetchCalendar'
import {CALENDAR_STRINGS} from './strings'
import {useDayNames} from './useDayNames'

export const WEEK = 7

interface DaysProps extends Pick<EntriesProps, 'now' | 'onEdit' | 'onOpen'> {
  days: readonly Day[]
  /** Absent until they have loaded. */
  contents: readonly CalendarDay[] | undefined
  today: Day
  isOff: (day: Day) => boolean
}

interface GridProps extends DaysProps {
  label: string
  /** It only fills the month's first or last week. */
  isOutside: (day: Day) => boolean
}

const Table = styled.table`
  width: 100%;
  height: 100%;
  border-collapse: collapse;
  table-layout: fixed;

  & th {
    height: 28px;
    padding: 0 10px;
    color: var(--card-muted-fg-color);
    font-weight: 500;
    text-align: start;
  }
  & td {
    height: 80px;
    padding: 4px;
    border-top: 1px solid var(--card-border-color);
    vertical-align: top;
  }
  & td + td {
    border-inline-start: 1px solid var(--card-border-color);
  }
  & td[data-off='true'] {
    background: var(--card-muted-bg-color);
  }
  & td[data-outside='true'] time:not([aria-current]) {
    color: inherit;
    font-weight: 400;
  }
  & td[data-over='true'] {
    box-shadow: inset 0 0 0 2px var(--card-focus-ring-color);
  }
`

export function DayGrid({label, ...props}: GridProps): ReactNode {
  const names = useDayNames()
  const weeks = Array.from({length: props.days.length / WEEK}, (_, at) =>
    props.days.slice(at * WEEK, (at + 1) * WEEK),
  )
  return (
    <Table aria-busy={!props.contents} aria-label={label}>
      <thead>
        <tr>
          {weeks[0]?.map((day) => (
            <th key={day} scope="col">
              {names.weekday(day)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeks.map((week) => (
          <tr key={week[0]} style={{height: `${100 / weeks.length}%`}}>
            {week.map((day) => (
              <Cell {...props} day={day} key={day} />
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  )
}

function Cell({day, isOutside, ...props}: Omit<GridProps, 'label'> & {day: Day}): ReactNode {
  const names = useDayNames()
  const {setNodeRef, isOver} = useDroppable({id: day})
  const contents = props.contents?.find((one) => one.day === day)
  return (
    <td
      aria-label={names.full(day)}
      data-off={props.isOff(day)}
      data-outside={isOutside(day)}
      data-over={isOver}
      ref={setNodeRef}
    >
      <DayHeading {...props} day={day} name={names.number(day)} />
      {contents && <Entries {...props} contents={contents} isDraggable />}
    </td>
  )
}

function scrollTo(element: HTMLElement | null): void {
  element?.scrollIntoView({block: 'start'})
}

/** For a phone: the days that have anything on them, one below the other. It opens at today. */
export function DayList(props: DaysProps): ReactNode {
  const text = useToolText(CALENDAR_STRINGS)
  const names = useDayNames()
  const busy = props.contents?.filter(({count, releases}) => count + releases.length > 0)
  const next = props.days.includes(props.today) && busy?.find(({day}) => day >= props.today)
  return (
    <Stack gap={4} padding={3}>
      {busy?.length === 0 && <Hint>{text('calendar.empty')}</Hint>}
      {busy?.map((contents) => (
        <Box
          aria-label={names.full(contents.day)}
          as="section"
          key={contents.day}
          ref={contents === next ? scrollTo : undefined}
          style={{scrollMarginTop: 12}}
        >
          <DayHeading {...props} day={contents.day} name={names.full(contents.day)} />
          <Entries {...props} contents={contents} isDraggable={false} />
        </Box>
      ))}
    </Stack>
  )
}

function DayHeading({day, name, today, isOff}: DaysProps & {day: Day; name: string}): ReactNode {
  const text = useToolText(CALENDAR_STRINGS)
  return (
    <div data-date>
      <time aria-current={day === today ? 'date' : undefined} dateTime={day}>
        {name}
      </time>
      {isOff(day) && <small>{text('calendar.day-off')}</small>}
    </div>
  )
}

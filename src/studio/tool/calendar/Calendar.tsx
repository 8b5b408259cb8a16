import {Box, Flex, useMediaIndex} from '@sanity/ui'
import {type ReactNode, useMemo, useState} from 'react'
import {useCurrentLocale} from 'sanity'

import type {Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {type Day, isDay} from '../../../engine/time/days'
import {dayOf, isWorkingDay} from '../../../engine/time/workingDays'
import {Notice} from '../../../react/Notice'
import {DeadlineDialog} from '../../commands/DeadlineDialog'
import {wordFailure} from '../../i18n/refusals'
import {useText, useTranslate} from '../../i18n/translate'
import {workflowsIn} from '../../workspace/scope'
import {useNow} from '../../workspace/useNow'
import {usePluginWorkspace} from '../../workspace/workspace'
import {useToolState} from '../useToolState'
import {Waiting} from '../Waiting'
import {DayDialog} from './DayDialog'
import {DayGrid, DayList} from './Days'
import {DraggingDeadlines} from './DraggingDeadlines'
import type {Item} from './fetchCalendar'
import {Sheet} from './Sheet'
import {daysAround, isInMonthOf, SPANS} from './span'
import {CALENDAR_STRINGS} from './strings'
import {Toolbar} from './Toolbar'
import {useCalendar} from './useCalendar'
import {useDayNames} from './useDayNames'
import {useMoves, withMoves} from './useMoves'

/** How many documents a day shows before it is opened. */
const SHOWN = {month: 3, week: 10}
/** Sanity UI's first two widths, which end at 600 pixels. */
const WIDEST_PHONE = 1

export function Calendar({definitions}: {definitions: Definitions}): ReactNode {
  const text = useText(CALENDAR_STRINGS)
  const translate = useTranslate()
  const names = useDayNames()
  const workspace = usePluginWorkspace()
  const {firstDay} = useCurrentLocale().weekInfo
  const isList = useMediaIndex() <= WIDEST_PHONE
  const [state, update] = useToolState()
  const now = useNow()
  const today = dayOf(now)
  const day = isDay(state.day) ? state.day : today
  const span = SPANS.find((name) => name === state.span) ?? 'month'

  const all = useMemo(() => workflowsIn(workspace, definitions), [definitions, workspace])
  const chosen = all.find(({id}) => id === state.of)
  const workflows = useMemo(() => (chosen ? [chosen] : all), [all, chosen])
  const days = useMemo(() => {
    const weeks = daysAround(day, span, firstDay)
    return isList && span === 'month' ? weeks.filter((one) => isInMonthOf(one, day)) : weeks
  }, [day, firstDay, isList, span])

  const loaded = useCalendar({definitions, workflows, days}, [0, SHOWN[span]])
  const {moves, failure, move} = useMoves()
  const [opened, setOpened] = useState<Day>()
  const [edited, setEdited] = useState<Item>()
  // The last answer stays while the next one loads, and may be for other days.
  const isCurrent = loaded.value?.map((one) => one.day).join() === days.join()
  const contents = loaded.value && isCurrent ? withMoves(loaded.value, moves) : undefined

  const title =
    span === 'month' ? names.month(day) : names.range(days[0] ?? day, days.at(-1) ?? day)
  const shared = {
    days,
    contents,
    now,
    today,
    isOff: (one: Day) => isDayOff(workflows, one),
    onEdit: setEdited,
    onOpen: setOpened,
  }
  return (
    <Flex direction="column" height="fill">
      <Toolbar
        {...{title, day, span, chosen}}
        onChange={update}
        warnings={contents?.reduce((sum, {warnings}) => sum + warnings, 0) ?? 0}
        workflows={all}
      />
      {(isList || loaded.state === 'failed') && <Waiting loaded={loaded} />}
      {failure && (
        <Box flex="none" padding={3}>
          <Notice
            title={text('calendar.move-failed', {
              title: failure.item.card.title,
              failure: wordFailure(translate, failure.error),
            })}
            tone="critical"
          />
        </Box>
      )}
      <DraggingDeadlines now={now} onDrop={move}>
        <Box flex={1} overflow="auto">
          <Sheet fills isCompact={!isList && span === 'month'}>
            {isList ? (
              <DayList {...shared} />
            ) : (
              <DayGrid
                {...shared}
                isOutside={(one) => span === 'month' && !isInMonthOf(one, day)}
                label={title}
              />
            )}
          </Sheet>
        </Box>
      </DraggingDeadlines>
      {opened && (
        <DayDialog
          {...{definitions, workflows, now}}
          day={opened}
          onClose={() => setOpened(undefined)}
          onEdit={setEdited}
        />
      )}
      {edited && (
        <DeadlineDialog
          current={edited.day}
          onCancel={() => setEdited(undefined)}
          onConfirm={(date) => {
            move(edited, date)
            setEdited(undefined)
            setOpened(undefined)
          }}
          title={text('calendar.move-title', {title: edited.card.title})}
        />
      )}
    </Flex>
  )
}

/** Nobody works that day, in any of the workflows that say when they work. */
function isDayOff(workflows: readonly Workflow[], day: Day): boolean {
  const weeks = workflows.flatMap(({workingDays}) => workingDays ?? [])
  return weeks.length > 0 && weeks.every((workingDays) => !isWorkingDay(workingDays, day))
}

import {Box, Flex, Text} from '@sanity/ui'
import {type ReactNode, useMemo, useState} from 'react'

import type {Day} from '../../../engine/time/days'
import {SmallButton} from '../../../react/small'
import {StudioDialog} from '../../commands/dialogs'
import {useText} from '../../i18n/translate'
import {Waiting} from '../Waiting'
import {Entries, type EntriesProps} from './Entries'
import {Sheet} from './Sheet'
import {CALENDAR_STRINGS} from './strings'
import {type Scope, useCalendar} from './useCalendar'
import {useDayNames} from './useDayNames'

const PAGE = 25

interface DayDialogProps extends Omit<Scope, 'days'>, Pick<EntriesProps, 'now' | 'onEdit'> {
  day: Day
  onClose: () => void
}

/** All that is on one day, a page at a time. */
export function DayDialog({day, now, onEdit, onClose, ...scope}: DayDialogProps): ReactNode {
  const text = useText(CALENDAR_STRINGS)
  const [start, setStart] = useState(0)
  const days = useMemo(() => [day], [day])
  const loaded = useCalendar({...scope, days}, [start, start + PAGE])
  const [contents] = loaded.value ?? []
  const total = contents?.count ?? 0
  // The last page is gone once its documents have been moved to other days.
  if (start > 0 && start >= total) setStart(start - PAGE)
  const last = Math.min(start + PAGE, total)
  return (
    <StudioDialog onCancel={onClose} title={useDayNames().full(day)}>
      <Waiting loaded={loaded} />
      {contents && (
        <Box key={start} overflow="auto" padding={1} style={{maxHeight: '55vh'}}>
          <Sheet>
            <Entries contents={contents} isDraggable={false} now={now} onEdit={onEdit} />
          </Sheet>
        </Box>
      )}
      {total > PAGE && (
        <Flex align="center" gap={2} justify="space-between">
          <SmallButton
            disabled={start === 0}
            onClick={() => setStart(start - PAGE)}
            text={text('calendar.previous-page')}
          />
          <Text as="output" size={1}>
            {text('calendar.page', {first: start + 1, last, total})}
          </Text>
          <SmallButton
            disabled={last === total}
            onClick={() => setStart(last)}
            text={text('calendar.next-page')}
          />
        </Flex>
      )}
    </StudioDialog>
  )
}

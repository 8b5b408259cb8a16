import {Box} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {type Day, isDay} from '../../engine/time/days'
import {Notice} from '../../react/Notice'
import {SmallButton} from '../../react/small'
import {useText} from '../i18n/translate'
import {hasPassed} from '../i18n/useFormats'
import {DayField} from './DayField'
import {DEADLINE_STRINGS} from './deadlineStrings'
import {StudioDialog} from './dialogs'

interface DeadlineDialogProps {
  title: string
  current?: Day
  /** In place of the usual one. */
  hint?: string
  /** Default: true. */
  isRemovable?: boolean
  /** Is given no day when the deadline is to be removed. */
  onConfirm: (date: Day | undefined) => void
  onCancel: () => void
}

export function DeadlineDialog(props: DeadlineDialogProps): ReactNode {
  const {current, hint, isRemovable = true, onConfirm, ...dialog} = props
  const text = useText(DEADLINE_STRINGS)
  const [typed, setTyped] = useState<string>(current ?? '')
  // A date that is half typed reads as empty, so removing has a button of its own.
  const date = isDay(typed) ? typed : undefined
  const confirm = {label: text('deadline.confirm'), disabled: !date, onClick: () => onConfirm(date)}
  return (
    <StudioDialog {...dialog} confirm={confirm}>
      <DayField
        hint={hint ?? text('deadline.hint')}
        label={text('deadline.date')}
        onChange={setTyped}
        value={typed}
      />
      {hasPassed(date) && <Notice title={text('deadline.past')} tone="caution" />}
      {isRemovable && (
        <Box>
          <SmallButton onClick={() => onConfirm(undefined)} text={text('deadline.remove')} />
        </Box>
      )}
    </StudioDialog>
  )
}

import type {ReactNode} from 'react'

import type {Workflow} from '../../../../engine/definition/workflow'
import type {Day} from '../../../../engine/time/days'
import {todayIn, urgencyOf} from '../../../../engine/time/workingDays'
import {useText} from '../../../i18n/translate'
import {useFormats} from '../../../i18n/useFormats'
import {useNow} from '../../../workspace/useNow'
import {Line} from './Line'
import {TIME_STRINGS} from './strings'

const TONES = {later: undefined, near: 'caution', missed: 'critical'} as const

export function DeadlineLine({workflow, day}: {workflow: Workflow; day: Day}): ReactNode {
  const text = useText(TIME_STRINGS)
  const date = useFormats().date(day)
  const now = useNow()
  const urgency = urgencyOf(workflow, day, now)
  return (
    <Line symbol="calendar" tone={TONES[urgency]}>
      {day === todayIn(workflow, now)
        ? text('deadline.today')
        : text(`deadline.${urgency}`, {date})}
    </Line>
  )
}

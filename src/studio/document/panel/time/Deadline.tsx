import {type ReactNode, useState} from 'react'

import {deadlineOf} from '../../../../engine/questions/deadline'
import {whyDisabled} from '../../../../engine/questions/preview'
import {waitingFor} from '../../../../engine/questions/waitingFor'
import type {Day} from '../../../../engine/time/days'
import {SmallButton} from '../../../../react/small'
import {DeadlineDialog} from '../../../commands/DeadlineDialog'
import {useText} from '../../../i18n/translate'
import type {Controls} from '../controls'
import {Section} from '../Section'
import {TIME_STRINGS} from './strings'

/** Any day shows whether this person may set one. */
const SOME_DAY = '9999-12-31'

/** Where a deadline is set, changed and removed. The line above the details says what it is. */
export function Deadline({situation, actor, readOnlyReason, queue}: Controls): ReactNode {
  const text = useText(TIME_STRINGS)
  const [isAsking, setAsking] = useState(false)
  const deadline = deadlineOf(situation)
  const refusals = whyDisabled(situation, {type: 'setDeadline', date: SOME_DAY}, actor)
  if (readOnlyReason || refusals.length > 0) return null

  const save = (date?: Day): void => {
    setAsking(false)
    if (date !== deadline) queue.ask({type: 'setDeadline', date})
  }
  const title = text(deadline ? 'deadline.change' : 'deadline.set')
  const isLive = waitingFor(situation).kind === 'edit'
  return (
    <>
      <Section
        buttons={
          <SmallButton
            disabled={queue.pending.length > 0}
            onClick={() => setAsking(true)}
            text={title}
          />
        }
        title={text('deadline.title')}
      />
      {isAsking && (
        <DeadlineDialog
          current={deadline}
          hint={isLive ? text('deadline.hint-live') : undefined}
          isRemovable={deadline !== undefined}
          onCancel={() => setAsking(false)}
          onConfirm={save}
          title={title}
        />
      )}
    </>
  )
}

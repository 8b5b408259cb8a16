import {Button} from '@sanity/ui'
import type {ReactNode} from 'react'

import type {Situation} from '../../engine/situation'
import {dutiesIn} from '../../engine/tasks/duties'
import {Notice} from '../../react/Notice'
import {useText} from '../i18n/translate'
import type {Intent} from './intent'
import {COMMAND_STRINGS} from './strings'
import {useLasting} from './useLasting'

/** A move's tasks are written just after it, so for a moment they are missing with no fault. */
const GRACE_MS = 1500

interface MissingTasksProps {
  situation: Situation
  disabled?: boolean
  onIntent: (intent: Intent) => void
}

/** Offers to create the tasks that the current stage owes and lacks. */
export function MissingTasks({situation, disabled, onIntent}: MissingTasksProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const {place, state} = situation.position
  const duties = place?.kind === 'stage' ? dutiesIn(situation, place) : []
  const areMissing = duties.some((duty) => duty.state === 'missing')
  const isUnstarted = state === 'unstarted'
  const isBroken = useLasting(areMissing && !isUnstarted, GRACE_MS)
  if (!isBroken && !(areMissing && isUnstarted)) return null

  return (
    <Notice
      action={
        <Button
          disabled={disabled}
          fontSize={1}
          mode="ghost"
          onClick={() => onIntent({type: isUnstarted ? 'start' : 'repairTasks'})}
          padding={2}
          text={text(isUnstarted ? 'command.start' : 'command.repair')}
        />
      }
      title={text(isUnstarted ? 'command.start-hint' : 'command.repair-hint')}
      tone={isUnstarted ? 'primary' : 'caution'}
    />
  )
}

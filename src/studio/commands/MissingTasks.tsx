import type {ReactNode} from 'react'

import type {Command} from '../../engine/commands/command'
import type {Situation} from '../../engine/situation'
import {currentTasks} from '../../engine/tasks/stageTasks'
import {Notice} from '../../react/Notice'
import {SmallButton} from '../../react/small'
import {QUERY_LAG_MS} from '../../store/api/lag'
import {repairTasks} from '../../store/commands/syncTasks'
import {useText} from '../i18n/translate'
import {useLasting} from '../workspace/useLasting'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import {COMMAND_STRINGS} from './strings'
import {useAttempt} from './useAttempt'

/** A move's tasks are written just after it, so for a moment they are missing with no fault. */
const GRACE_MS = 2 * QUERY_LAG_MS

interface MissingTasksProps {
  situation: Situation
  disabled?: boolean
  onCommand: (command: Command) => void
}

/** Offers to create the tasks that the current stage owes and lacks. */
export function MissingTasks({situation, disabled, onCommand}: MissingTasksProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const {backend} = usePluginWorkspace()
  const actor = useActor()
  const {busy, error, attempt} = useAttempt()
  const {_id: documentId, _type: documentType} = situation.document
  const areMissing = currentTasks(situation).some(({state}) => state === 'missing')
  const isUnstarted = situation.position.state === 'unstarted'
  const isBroken = useLasting(areMissing && !isUnstarted, GRACE_MS)
  if (!isBroken && !(areMissing && isUnstarted)) return null

  const create = (): void =>
    isUnstarted
      ? onCommand({type: 'start'})
      : attempt(() => repairTasks(backend, actor.id, {documentId, documentType}))
  const label = text(isUnstarted ? 'command.start' : 'command.repair')
  return (
    <Notice
      action={<SmallButton disabled={disabled || busy} onClick={create} text={label} />}
      quote={error}
      title={text(isUnstarted ? 'command.start-hint' : 'command.repair-hint')}
      tone={isUnstarted ? 'primary' : 'caution'}
    />
  )
}

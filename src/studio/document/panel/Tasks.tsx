import {Badge} from '@sanity/ui'
import type {ReactNode} from 'react'

import {overrideStep} from '../../../engine/questions/steps'
import {TaskList} from '../../../react/TaskList'
import {MissingTasks} from '../../commands/MissingTasks'
import {useTaskItems} from '../../commands/useTaskItems'
import {useText} from '../../i18n/translate'
import type {Controls} from './controls'
import {Section} from './Section'
import {StepButton} from './StepButton'
import {PANEL_STRINGS} from './strings'

export function Tasks(controls: Controls): ReactNode {
  const {situation, readOnlyReason} = controls
  const {pending, ask} = controls.queue
  const text = useText(PANEL_STRINGS)
  const stored = useTaskItems(situation, {onTick: ask})
  if (stored.length === 0) return null

  // A box shows its tick from the click on, not from when the server has it.
  const tasks = stored.map((task) => {
    const tick = pending.findLast((command) => command.type === 'tick' && command.task === task.id)
    return tick?.type === 'tick'
      ? {...task, state: tick.done ? ('done' as const) : ('open' as const)}
      : task
  })
  const given = tasks.filter(({state}) => state === 'done').length
  const isChecklist = situation.facts.tasks?.source === 'checklist'
  return (
    <Section
      buttons={<StepButton controls={controls} step={overrideStep(situation)} />}
      summary={
        <Badge paddingX={2} tone={given === tasks.length ? 'positive' : 'default'}>
          {text('panel.quorum', {given, required: tasks.length})}
        </Badge>
      }
      title={text(isChecklist ? 'panel.checklist' : 'panel.tasks')}
    >
      <TaskList disabled={Boolean(readOnlyReason)} tasks={tasks} />
      {!readOnlyReason && (
        <MissingTasks disabled={pending.length > 0} onCommand={ask} situation={situation} />
      )}
    </Section>
  )
}

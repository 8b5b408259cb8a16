import {Badge} from '@sanity/ui'
import type {ReactNode} from 'react'

import {TaskList} from '../../../react/TaskList'
import {MissingTasks} from '../../commands/MissingTasks'
import {useTaskItems} from '../../commands/useTaskItems'
import {useText} from '../../i18n/translate'
import type {Controls} from './controls'
import {CommandButton, Section} from './Section'
import {PANEL_STRINGS} from './strings'

export function Tasks(controls: Controls): ReactNode {
  const {situation, disabled, pending, ask} = controls
  const text = useText(PANEL_STRINGS)
  const stored = useTaskItems(situation, {onTick: ask})
  if (stored.length === 0) return null

  // A box shows its tick from the click on, not from when the server has it.
  const tasks = stored.map((task) => {
    const tick = pending.findLast((intent) => intent.type === 'tick' && intent.task === task.id)
    return tick?.type === 'tick'
      ? {...task, state: tick.done ? ('done' as const) : ('open' as const)}
      : task
  })
  const given = tasks.filter(({state}) => state === 'done').length
  const isChecklist = situation.facts.tasks?.source === 'checklist'
  return (
    <Section
      buttons={
        // Elsewhere the override is part of the move. Publishing has no dialog to offer it in.
        situation.position.place?.publishable && (
          <CommandButton
            command={{type: 'override'}}
            controls={controls}
            text={text('panel.override')}
          />
        )
      }
      summary={
        <Badge paddingX={2} tone={given === tasks.length ? 'positive' : 'default'}>
          {text('panel.quorum', {given, required: tasks.length})}
        </Badge>
      }
      title={text(isChecklist ? 'panel.checklist' : 'panel.tasks')}
    >
      <TaskList disabled={disabled} tasks={tasks} />
      {!disabled && (
        <MissingTasks disabled={pending.length > 0} onIntent={ask} situation={situation} />
      )}
    </Section>
  )
}

import {useRouter} from 'sanity/router'

import type {Command} from '../../engine/commands/command'
import type {Situation} from '../../engine/situation'
import {currentTasks} from '../../engine/tasks/stageTasks'
import type {WorkflowTaskItem} from '../../react/TaskList'
import {hasPassed, useFormats} from '../i18n/useFormats'
import {PersonAvatar} from '../people/Person'
import {buildTaskViewPath} from './taskViewPath'

interface Handlers {
  onTick: (command: Command) => void
  /** A task is being opened in Studio's sidebar. */
  onOpen?: () => void
}

/** The current stage's tasks as links to Studio's sidebar, or as a checklist. */
export function useTaskItems(situation: Situation, {onTick, onOpen}: Handlers): WorkflowTaskItem[] {
  const router = useRouter()
  const formats = useFormats()
  const isUnstarted = situation.position.state === 'unstarted'
  const isChecklist = situation.facts.tasks?.source === 'checklist'

  return currentTasks(situation).map(({template, state, task, assignee}) => {
    const href = task && buildTaskViewPath(task.id)
    return {
      id: template.key,
      title: task?.title || template.title,
      state: isUnstarted && state === 'missing' ? 'open' : state,
      required: template.required,
      due: task?.dueBy && formats.day(task.dueBy),
      isOverdue: hasPassed(task?.dueBy),
      assignee: assignee && <PersonAvatar id={assignee} />,
      href,
      onOpen(event) {
        if (!href || event.metaKey || event.ctrlKey || event.shiftKey) return
        event.preventDefault()
        router.navigateUrl({path: href})
        onOpen?.()
      },
      onTick: isChecklist ? (done) => onTick({type: 'tick', task: template.key, done}) : undefined,
    }
  })
}

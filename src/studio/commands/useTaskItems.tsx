import {useRouter} from 'sanity/router'

import type {Situation} from '../../engine/situation'
import {dutiesIn} from '../../engine/tasks/duties'
import type {WorkflowTaskItem} from '../../react/TaskList'
import {useFormats} from '../i18n/useFormats'
import {PersonAvatar} from '../people/Person'
import type {Intent} from './intent'
import {buildTaskViewPath} from './taskViewPath'

interface Handlers {
  onTick: (intent: Intent) => void
  /** A task is being opened in Studio's sidebar. */
  onOpen?: () => void
}

/** The current stage's tasks as links to Studio's sidebar, or as a checklist. */
export function useTaskItems(situation: Situation, {onTick, onOpen}: Handlers): WorkflowTaskItem[] {
  const router = useRouter()
  const formats = useFormats()
  const {place, state: progress} = situation.position
  if (place?.kind !== 'stage') return []
  const isChecklist = situation.facts.tasks?.source === 'checklist'

  return dutiesIn(situation, place).map(({template, state, task, assignee}) => {
    const href = task && buildTaskViewPath(task.id)
    return {
      id: template.key,
      title: task?.title || template.title,
      state: progress === 'unstarted' && state === 'missing' ? 'open' : state,
      required: template.required,
      due: task?.dueBy && formats.day(task.dueBy),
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

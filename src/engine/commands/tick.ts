import {refusal} from '../refusal'
import {currentTasks} from '../tasks/stageTasks'
import type {DecideInPlace} from './command'
import {granted, refused} from './decision'
import {newEntry} from './newEntry'

export const tick: DecideInPlace<'tick'> = (situation, {task, done, reason}, context, place) => {
  const isChecklist = situation.facts.tasks?.source === 'checklist'
  const item = isChecklist && currentTasks(situation).find(({template}) => template.key === task)
  if (!item) return refused(refusal('unknown-task', {stage: place.label, task}))
  if ((item.state === 'done') === done) return refused(refusal('nothing-to-do', {}))

  const event = done ? 'tick' : 'untick'
  const fields = {event, reason, itemKey: task, itemLabel: item.template.title} as const
  return granted(situation, newEntry(situation, context, place, fields))
}

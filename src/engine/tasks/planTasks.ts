import {arrivalOf, type Situation} from '../situation'
import {defaultAssignee, tasksIn, tasksOfVisit, type StageTask} from './stageTasks'
import type {Task} from './task'

/** What it takes to bring a document's tasks in line with its trail. */
export interface TaskPlan {
  readonly create: readonly StageTask[]
  readonly assign: readonly {readonly task: Task; readonly assignee: string}[]
  readonly cancel: readonly Task[]
}

/**
 * Compares the tasks that exist with those that the trail owes. Given the situation `before` a
 * command, it leaves alone what that command did not touch, such as a task that someone deleted.
 */
export function planTasks(situation: Situation, before?: Situation): TaskPlan {
  const {facts, trail} = situation
  if (facts.tasks?.source !== 'tasks') return {create: [], assign: [], cancel: []}

  const stageTasks = tasksOfRound(situation)
  const earlier = before ? tasksOfRound({...before, facts}) : []
  const wasOwed = new Set(earlier.map(({taskId}) => taskId))
  const isOwed = new Set(stageTasks.map(({taskId}) => taskId))
  // A task from another version of this document is that version's business.
  const undone = new Set(trail.entries.map(({_key}) => _key))
  for (const {entry} of situation.round.visits) undone.delete(entry._key)
  const steppedBack = !isAhead(situation, before)

  return {
    create: stageTasks.filter(({state, taskId}) => state === 'missing' && !wasOwed.has(taskId)),
    assign: stageTasks.flatMap(({task, template, isForNobody}) => {
      const assignee = defaultAssignee(situation, template)
      // Only giving its role to someone new undoes the choice to leave a task unassigned.
      if (isForNobody && defaultAssignee(before ?? situation, template) === assignee) return []
      return task && !task.closed && !task.assignee && assignee ? [{task, assignee}] : []
    }),
    cancel: facts.tasks.tasks.filter(
      ({id, closed, visitKey = ''}) =>
        !closed && !isOwed.has(id) && (undone.has(visitKey) || (steppedBack && wasOwed.has(id))),
    ),
  }
}

/** The tasks of the current visit, and of the visits that the document has moved on from. */
export function tasksOfRound(situation: Situation): StageTask[] {
  const {place, state} = situation.position
  if (state !== 'placed' || place.kind !== 'stage') return []
  const arrival = arrivalOf(situation)
  const behind = situation.round.visits.flatMap((visit) =>
    visit.entry !== arrival && visit.entry.tasks && visit.place.kind === 'stage'
      ? tasksOfVisit(situation, visit.place, visit)
      : [],
  )
  return [...behind, ...tasksIn(situation, place)]
}

export function isAhead({position: {place}}: Situation, before?: Situation): boolean {
  const from = before?.position.place
  return place?.kind === 'stage' && from?.kind === 'stage' && place.index > from.index
}

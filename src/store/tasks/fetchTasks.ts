import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import {isRecord, recordsOf, textOf} from '../../engine/json'
import type {Situation} from '../../engine/situation'
import {recentTaskIds} from '../../engine/tasks/stageTasks'
import type {Task} from '../../engine/tasks/task'
import {fetchCopies} from '../documents/subject'
import {TASKS_OF_DOCUMENT} from './query'

/** All that `readTasks` needs of a task. */
export const TASK_FIELDS = '_id, title, status, assignedTo, dueBy, context{payload}'

export function fetchTasksOf(addon: SanityClient, situation: Situation): Promise<Task[]> {
  return fetchTasks(addon, situation.document._id, recentTaskIds(situation))
}

/** A query can be behind, so the tasks whose ids are `known` are read by id. */
export async function fetchTasks(
  addon: SanityClient,
  documentId: string,
  known: readonly string[],
): Promise<Task[]> {
  const [listed, {found}] = await Promise.all([
    addon.fetch<unknown>(
      `${TASKS_OF_DOCUMENT}{${TASK_FIELDS}}`,
      {id: getPublishedId(documentId)},
      {perspective: 'raw', tag: 'workflows.tasks'},
    ),
    fetchCopies(addon, known),
  ])
  return [
    ...readTasks(listed).filter(({id}) => !known.includes(id)),
    ...readTasks([...found.values()]),
  ]
}

export function readTasks(stored: unknown): Task[] {
  return recordsOf(stored).map((task) => {
    const payload = isRecord(task.context) ? task.context.payload : undefined
    const ours = isRecord(payload) && isRecord(payload.workflow) ? payload.workflow : {}
    return {
      id: String(task._id),
      title: textOf(task.title) ?? '',
      closed: task.status === 'closed',
      assignee: textOf(task.assignedTo),
      dueBy: textOf(task.dueBy),
      visitKey: textOf(ours.visitKey),
      cancelled: ours.cancelled === true,
    }
  })
}

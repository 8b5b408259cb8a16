import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import {recordsOf, textOf} from '../../engine/json'
import type {Task} from '../../engine/tasks/task'

/** A document's tasks: those that its trail owed, and any others that point at it. */
export const TASKS_OF_DOCUMENT =
  '*[_type == "tasks.task" && (context.payload.workflow.documentId == $id || target.document._ref == $id)]'

export const TASK_FIELDS = `
  _id, title, status, assignedTo, dueBy,
  "visitKey": context.payload.workflow.visitKey,
  "cancelled": context.payload.workflow.cancelled
`

export async function fetchTasks(addon: SanityClient, documentId: string): Promise<Task[]> {
  const stored = await addon.fetch<unknown>(
    `${TASKS_OF_DOCUMENT}{${TASK_FIELDS}}`,
    {id: getPublishedId(documentId)},
    {perspective: 'raw', tag: 'workflows.tasks'},
  )
  return readTasks(stored)
}

export function readTasks(stored: unknown): Task[] {
  return recordsOf(stored).map((task) => ({
    id: String(task._id),
    title: textOf(task.title) ?? '',
    closed: task.status === 'closed',
    assignee: textOf(task.assignedTo),
    dueBy: textOf(task.dueBy),
    visitKey: textOf(task.visitKey),
    cancelled: task.cancelled === true,
  }))
}

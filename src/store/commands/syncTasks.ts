import type {SanityClient} from '@sanity/client'

import {type Situation, withFacts} from '../../engine/situation'
import {isAhead, planTasks, type TaskPlan, tasksOfRound} from '../../engine/tasks/planTasks'
import type {TaskFacts} from '../../engine/tasks/task'
import {readTrail} from '../../engine/trail/trail'
import type {Backend} from '../situation/backend'
import {isStaleOrTransient, retrying} from '../api/failure'
import {fetchSituation} from '../situation/fetchSituation'
import {fetchRecord, withReasons} from '../record/fetchRecord'
import {type DocumentHandle, fetchSubject} from '../documents/subject'
import {noteDocument, taskDocument, type TaskOrigin} from '../tasks/taskDocuments'

const CANCELLED = 'context.payload.workflow.cancelled'

/**
 * Creates, assigns and cancels tasks until they match the trail, in one transaction that anyone
 * can repeat. With `before` it does a command's own share; without, it repairs everything.
 */
export async function syncTasks(
  {client, tasks: store}: Backend,
  userId: string,
  situation: Situation,
  before?: Situation,
): Promise<void> {
  if (before && !mayHaveTasks(before) && !mayHaveTasks(situation)) return

  const {projectId, dataset} = client.config()
  const {document} = situation
  await retrying(async () => {
    if (!(await store.isEnabled())) return
    // Moving on only adds tasks, and adding one that exists does nothing, so it needs no read.
    const onlyAdds = before !== undefined && (!mayHaveTasks(before) || isAhead(situation, before))
    const tasks: TaskFacts = onlyAdds ? {source: 'tasks', tasks: []} : await store.read(situation)
    const plan = planTasks(withFacts(situation, {tasks}), before)
    if (plan.create.length + plan.assign.length + plan.cancel.length === 0) return

    const now = new Date().toISOString()
    const origin = {
      document,
      projectId,
      dataset,
      userId,
      now,
      workingDays: situation.workflow.workingDays,
      studio: store.studio,
    }
    await write(await store.open(), plan, origin)
  }, isStaleOrTransient)
}

/** Creates the tasks that a document's trail owes, and closes those that it undid. */
export async function repairTasks(
  backend: Backend,
  userId: string,
  handle: DocumentHandle,
): Promise<void> {
  const subject = await fetchSubject(backend.client, handle)
  const hasNotes = readTrail(subject.document).entries.some(
    ({recorded, tasks}) => recorded && tasks,
  )
  const record = hasNotes ? await fetchRecord(backend.client, handle.documentId) : null
  await syncTasks(
    backend,
    userId,
    await fetchSituation(backend, {...subject, document: withReasons(subject.document, record)}),
  )
}

/** A document that has lost its place has no tasks, but the tasks of that place may be open. */
function mayHaveTasks(situation: Situation): boolean {
  return situation.position.state === 'placed'
    ? tasksOfRound(situation).length > 0
    : situation.trail.entries.some(({tasks}) => tasks)
}

async function write(addon: SanityClient, plan: TaskPlan, origin: TaskOrigin): Promise<void> {
  const transaction = addon.transaction()
  for (const stageTask of plan.create) {
    transaction.createIfNotExists(taskDocument(stageTask, origin))
    const note = stageTask.arrival?.note
    if (note) transaction.createIfNotExists(noteDocument(stageTask, note, origin))
    if (stageTask.task?.cancelled) {
      transaction.patch(stageTask.taskId, {set: {status: 'open'}, unset: [CANCELLED]})
    }
  }
  for (const {task, assignee} of plan.assign) {
    transaction
      .patch(task.id, {
        set: {assignedTo: assignee},
        setIfMissing: {subscribers: []},
        unset: [`subscribers[@ == ${JSON.stringify(assignee)}]`],
      })
      .patch(task.id, {insert: {after: 'subscribers[-1]', items: [assignee]}})
  }
  for (const {id, visitKey} of plan.cancel) {
    // A release version may share this task, and must not take it for done.
    transaction.patch(id, {set: {status: 'closed', ...(visitKey && {[CANCELLED]: true})}})
  }
  await transaction.commit({tag: 'workflows.tasks', returnDocuments: false})
}

import type {SanityClient} from '@sanity/client'

import type {Situation} from '../../engine/situation'
import {isAhead, planTasks, standingDuties, type TaskPlan} from '../../engine/tasks/planTasks'
import type {TaskFacts} from '../../engine/tasks/task'
import type {Backend} from '../backend'
import {isStaleOrTransient, retrying} from '../failure'
import {noteDocument, taskDocument, type TaskOrigin} from './taskDocuments'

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
    const tasks: TaskFacts = onlyAdds
      ? {source: 'tasks', tasks: []}
      : await store.read(document._id)
    const plan = planTasks({...situation, facts: {...situation.facts, tasks}}, before)
    if (plan.create.length + plan.assign.length + plan.cancel.length === 0) return

    const now = new Date().toISOString()
    const origin = {document, projectId, dataset, userId, now, studio: store.studio}
    await write(await store.open(), plan, origin)
  }, isStaleOrTransient)
}

/** A document that has lost its place has no duties, but the tasks of that place may be open. */
function mayHaveTasks(situation: Situation): boolean {
  return situation.position.state === 'placed'
    ? standingDuties(situation).length > 0
    : situation.trail.entries.some(({tasks}) => tasks)
}

async function write(addon: SanityClient, plan: TaskPlan, origin: TaskOrigin): Promise<void> {
  const transaction = addon.transaction()
  for (const duty of plan.create) {
    transaction.createIfNotExists(taskDocument(duty, origin))
    const note = duty.arrival?.note
    if (note) transaction.createIfNotExists(noteDocument(duty, note, origin))
    if (duty.task?.cancelled) {
      transaction.patch(duty.taskId, {set: {status: 'open'}, unset: [CANCELLED]})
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

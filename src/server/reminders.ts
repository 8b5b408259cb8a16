import {getVersionFromId} from '@sanity/client/csm'

import {fingerprintOf} from '../engine/content/fingerprint'
import type {Stage} from '../engine/definition/workflow'
import {hasQuorum, isOutOfApprovers} from '../engine/gates/approvals'
import {needsConfirming} from '../engine/gates/confirmation'
import {takeDownRequest} from '../engine/gates/takeDown'
import {DAY_MS, deadlineOf, waitingSince} from '../engine/questions/deadline'
import {type Situation, withFacts} from '../engine/situation'
import {currentTasks} from '../engine/tasks/stageTasks'
import {pagesOf} from '../store/paging'
import {findAddon} from '../store/tasks/addon'
import {awaitedBy, holdersOf} from './audience'
import {documentRef, recipientsOf, type RunContext} from './context'
import type {WorkflowReminder, WorkflowReminderEvent} from './events'
import {KEYS_PER_PAGE} from './Ledger'
import {reviewFor} from './review/link'
import {workInProgress} from './workInProgress'

const MOST_ITEMS = 50

export interface WorkflowReminderOptions {
  /** Also lists what has waited longer than this, overdue or not. Default: 3. */
  readonly afterDays?: number
  /** The IANA time zone in which a day begins. Default: UTC. */
  readonly timeZone?: string
}

/** Each person's digest for today. Memory holds a page of documents and the digests, no more. */
export async function digestsOf(
  context: RunContext,
  {afterDays = 3, timeZone = 'UTC'}: WorkflowReminderOptions,
  visit: (situation: Situation) => Promise<void>,
): Promise<WorkflowReminderEvent[]> {
  if (!(afterDays >= 0)) throw new TypeError(`\`afterDays\` must be 0 or more, not ${afterDays}`)
  const today = new Intl.DateTimeFormat('sv', {timeZone}).format(context.now)
  const people = await context.people()
  const assigneesOfTasks = await openTasksIn(context)
  const digests = new Map<string, {items: WorkflowReminder[]; total: number}>()

  for await (const situation of workInProgress(context)) {
    await visit(situation)
    const stage = situation.position.place
    if (stage?.kind !== 'stage' || !stage.notifies || waitsForNobody(situation, stage)) continue
    const waited = context.now - waitingSince(situation)
    const isOverdue = waited > (deadlineOf(stage, 0) ?? Infinity)
    const escalates = isOverdue || isOutOfApprovers(situation, stage, people)
    const isDue = isOverdue || waited > afterDays * DAY_MS
    const userIds = [
      ...(isDue ? [...awaitedBy(situation, stage, people), ...assigneesOfTasks(situation)] : []),
      ...(escalates ? holdersOf(situation.workflow, stage.escalateTo, people) : []),
    ]
    const item = {
      document: documentRef(context, situation.document),
      stage: {slug: stage.slug, label: stage.label},
      days: Math.floor(waited / DAY_MS),
      isOverdue,
      review: reviewFor(situation, people),
    }
    for (const userId of new Set(userIds)) {
      const {items = [], total = 0} = digests.get(userId) ?? {}
      digests.set(userId, {
        items: [...items, item].sort(byUrgency).slice(0, MOST_ITEMS),
        total: total + 1,
      })
    }
  }
  return [...digests]
    .map(([userId, digest]) => ({
      type: 'reminder' as const,
      id: `${userId}/${today}/reminder`,
      recipients: recipientsOf(people, [userId]),
      ...digest,
    }))
    .filter(({recipients}) => recipients.length > 0)
}

function byUrgency(a: WorkflowReminder, b: WorkflowReminder): number {
  return Number(b.isOverdue) - Number(a.isOverdue) || b.days - a.days
}

/** A draft that would publish nothing new, or a version that is waiting for its release. */
function waitsForNobody(situation: Situation, stage: Stage): boolean {
  const {document, live, workflow, position} = situation
  if (takeDownRequest(situation)) return false
  const isSame =
    live &&
    live._id !== document._id &&
    fingerprintOf(live, workflow.ignoreFields) === fingerprintOf(document, workflow.ignoreFields)
  if (isSame && (stage.publishable || position.state === 'unstarted')) return true
  return (
    Boolean(getVersionFromId(document._id)) &&
    stage.publishable &&
    hasQuorum(situation, stage) &&
    !needsConfirming(situation, stage)
  )
}

/** Who has an open task in a document's stage. All of a project's open tasks are read at once. */
async function openTasksIn({backend}: RunContext): Promise<(situation: Situation) => string[]> {
  const {all} = await backend.definitions()
  if (!all.some(({workflow}) => workflow?.stages.some(({tasks}) => tasks.length > 0)))
    return () => []
  if (!(await backend.tasks.isEnabled())) {
    return (situation) =>
      currentTasks(withFacts(situation, {tasks: {source: 'checklist'}})).flatMap(
        ({state, assignee}) => (state === 'open' && assignee) || [],
      )
  }
  const assignees = new Map<string, string>()
  const addon = await findAddon(backend.client)
  const query = {
    filter: '_type == "tasks.task" && status == "open" && defined(assignedTo)',
    fields: 'assignedTo',
    params: {},
    perspective: 'raw',
    pageSize: KEYS_PER_PAGE,
  } as const
  for await (const page of addon ? pagesOf<{_id: string; assignedTo: string}>(addon, query) : []) {
    for (const {_id, assignedTo} of page) assignees.set(_id, assignedTo)
  }
  return (situation) => currentTasks(situation).flatMap(({taskId}) => assignees.get(taskId) ?? [])
}

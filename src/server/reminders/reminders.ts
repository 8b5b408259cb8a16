import {isGuest} from '../../engine/definition/roles'
import {
  daysWaited,
  dueAt,
  isWorkingDay,
  overdueAt,
  todayIn,
  urgencyOf,
} from '../../engine/time/workingDays'
import {deadlineOf} from '../../engine/questions/deadline'
import {type Situation, slugOf, withFacts} from '../../engine/situation'
import {currentTasks} from '../../engine/tasks/stageTasks'
import {pagesOf} from '../../store/api/paging'
import type {Person} from '../../store/people/people'
import {findAddon} from '../../store/tasks/addon'
import {escalatedTo, missingRolesOf} from '../audience/audience'
import {documentRef, recipientsOf, type RunContext} from '../run/context'
import type {WorkflowReminder, WorkflowReminderEvent} from '../events/events'
import {KEYS_PER_PAGE} from '../delivery/Receipts'
import {reviewFor} from '../review/link'
import {pagesToCheck} from './pagesToCheck'
import {type Wait, waitsOf} from './waits'
import {workInProgress} from './workInProgress'

const MOST_ITEMS = 50

export interface WorkflowReminderOptions {
  /** Also lists what has waited longer than this, overdue or not. Default: 3. */
  readonly afterDays?: number
  /** The IANA time zone in which a day begins. Default: UTC. */
  readonly timeZone?: string
}

export function checkReminders({afterDays = 0, timeZone}: WorkflowReminderOptions): void {
  if (!(afterDays >= 0)) throw new TypeError(`\`afterDays\` must be 0 or more, not ${afterDays}`)
  // It throws a RangeError that names a zone which it does not know.
  new Date().toLocaleDateString('sv', {timeZone})
}

/** Each person's digest for today. Memory holds a page of documents and the digests, no more. */
export async function digestsOf(
  context: RunContext,
  {afterDays = 3, timeZone = 'UTC'}: WorkflowReminderOptions,
  /** Resolves to the document as it stands once the server has done its part. */
  visit: (situation: Situation) => Promise<Situation | undefined>,
): Promise<WorkflowReminderEvent[]> {
  checkReminders({afterDays, timeZone})
  const today = new Intl.DateTimeFormat('sv', {timeZone}).format(context.now)
  const people = await context.people()
  const assigneesOfTasks = await openTasksIn(context)
  const digests = new Map<string, {items: WorkflowReminder[]; total: number}>()
  const add = ([userId, item]: [string, WorkflowReminder]): void => {
    const {items = [], total = 0} = digests.get(userId) ?? {}
    // A guest has no Studio in which to find the rest.
    const most = isGuest({id: userId}) ? Infinity : MOST_ITEMS
    digests.set(userId, {items: [...items, item].sort(byUrgency).slice(0, most), total: total + 1})
  }

  for await (const listed of workInProgress(context)) {
    const situation = await visit(listed)
    if (!situation) continue
    const {workflow} = situation
    if (!isWorkingDay(workflow.workingDays, todayIn(workflow, context.now))) continue
    // One line for a document, about the first thing that it waits for from that person.
    const lines = waitsOf(situation, people, assigneesOfTasks(situation)).flatMap((wait) =>
      remindersOf(context, situation, wait, {people, afterDays, timeZone}),
    )
    lines.filter(([id], at) => lines.findIndex(([other]) => other === id) === at).forEach(add)
  }
  for (const [userId, item] of await pagesToCheck(context)) {
    const isListed = digests
      .get(userId)
      ?.items.some(({document}) => document.id === item.document.id)
    if (!isListed) add([userId, item])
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
  const rank = ({isOverdue, deadline, waitsFor}: WorkflowReminder): number =>
    isOverdue || deadline?.isMissed ? 3 : deadline ? 2 : Number(waitsFor !== 'check')
  return rank(b) - rank(a) || b.days - a.days
}

function remindersOf(
  context: RunContext,
  situation: Situation,
  {waitsFor, since, stage, userIds, isEscalated}: Wait,
  {people, afterDays, timeZone}: {people: readonly Person[]; afterDays: number; timeZone: string},
): [userId: string, WorkflowReminder][] {
  const {now} = context
  const {workflow} = situation
  const isOverdue = now > (overdueAt(workflow, stage, since) ?? Infinity)
  const day = stage || waitsFor === 'deadline' ? deadlineOf(situation) : undefined
  const urgency = day && urgencyOf(workflow, day, now, timeZone)
  const deadline = day && urgency !== 'later' ? {day, isMissed: urgency === 'missed'} : undefined
  const isOld = waitsFor !== 'deadline' && now > dueAt(workflow.workingDays, since, afterDays)
  // A review that nobody can complete is not left to grow old first.
  const isDue = isOverdue || isOld || deadline || (isEscalated && waitsFor === 'approval')
  const slug = slugOf(situation)
  const item = {
    document: documentRef(context, situation.document),
    stage: {
      slug,
      label: situation.position.place?.label ?? situation.trail.entries.at(-1)?.statusLabel ?? slug,
    },
    waitsFor,
    isEscalated,
    days: daysWaited(workflow.workingDays, since, now),
    ...(deadline && {deadline}),
    isOverdue,
    review: waitsFor === 'approval' ? reviewFor(situation, people) : undefined,
    missingRoles: waitsFor === 'approval' ? missingRolesOf(situation) : undefined,
  }
  const told = isDue
    ? [...userIds, ...(isOverdue || deadline?.isMissed ? escalatedTo(situation, people) : [])]
    : []
  return told.map((userId) => [userId, item])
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

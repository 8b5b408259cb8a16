import type {Command} from '../../engine/commands/command'
import type {ContentDocument} from '../../engine/content/document'
import {differingFields, readDigests} from '../../engine/content/fieldDigests'
import {decideIn} from '../../engine/decide'
import type {Actor} from '../../engine/definition/roles'
import {gatesComments} from '../../engine/definition/workflow'
import {reachedStage} from '../../engine/route'
import {type Facts, type Situation, withFacts} from '../../engine/situation'
import {tasksIn} from '../../engine/tasks/stageTasks'
import type {TaskFacts} from '../../engine/tasks/task'
import {PRIVATE_FIELDS, type TrailEntry} from '../../engine/trail/entry'

/** A lie in these gains no review, or is looked for by itself. Every other field is compared, so that a new one is too. */
const UNRULED: ReadonlySet<string> = new Set<keyof TrailEntry>([
  ...PRIVATE_FIELDS,
  ...(['_key', 'completedAt', 'statusLabel', 'statusIcon', 'fromLabel', 'itemLabel'] as const),
  ...(['judgedId', 'revision', 'tasks', 'byLink', 'byRobot', 'recorded'] as const),
  ...(['guestId', 'roles', 'openThreads', 'commentsAre', 'sentWith'] as const),
  ...(['liveDigests', 'liveWhole', 'takesDown', 'answersRequest', 'digests', 'earlier'] as const),
])

/** Whether the engine would have written this entry for this person. `result` is the copy afterwards. */
export function wouldHaveWritten(
  before: Situation,
  entry: TrailEntry,
  {actor, hasTasks, result}: {actor: Actor; hasTasks: boolean; result: ContentDocument},
): boolean {
  const command = commandBehind(entry, result)
  const context = {actor, now: '', commandId: '', onBehalfOf: entry.onBehalfOf}
  return possibleFacts(before, hasTasks && command?.type !== 'tick').some((facts) => {
    const decision =
      command && decideIn(withFacts(before, facts), {...command, reason: 'Any'}, context)
    const [written] = decision?.ok ? decision.change.entries : []
    return written !== undefined && saysTheSame(written, entry)
  })
}

function saysTheSame(written: TrailEntry, entry: TrailEntry): boolean {
  // A round's number depends on entries that were not handed over. Having none marks format v1.
  const ruled = (one: TrailEntry): string => {
    const said = {
      ...one,
      round: one.round !== undefined,
      skipped: one.skipped?.map(({_key}) => _key),
    }
    const fields = Object.entries(said).filter(([field, value]) => value && !UNRULED.has(field))
    return JSON.stringify(fields.sort(([a], [b]) => (a < b ? -1 : 1)))
  }
  const [ours, theirs] = [readDigests(written.digests ?? []), readDigests(entry.digests ?? [])]
  const holdsRoles = (entry.roles ?? []).every((role) => written.roles?.includes(role))
  return (
    holdsRoles && ruled(written) === ruled(entry) && differingFields(ours, theirs, []).length === 0
  )
}

/** Comments leave no history here, so some may have been open or not. */
function possibleFacts(situation: Situation, hasTasks: boolean): Facts[] {
  const threads = gatesComments(situation.workflow) ? [[], ['any']] : [[]]
  return possibleTasks(situation, hasTasks).flatMap((tasks) =>
    threads.map((open) => ({tasks, comments: {source: 'comments', open}})),
  )
}

/** Studio's own tasks leave no history here, so they may have been done or not. */
function possibleTasks(situation: Situation, hasTasks: boolean): TaskFacts[] {
  if (!hasTasks) return [{source: 'checklist'}]
  const done = tasksIn(situation, reachedStage(situation)).map(({taskId: id}) => ({
    id,
    title: '',
    closed: true,
  }))
  return [done, []].map((tasks) => ({source: 'tasks', tasks}))
}

function commandBehind(entry: TrailEntry, content: ContentDocument): Command | undefined {
  const {event, statusSlug: to, override, itemKey: task = ''} = entry
  switch (event) {
    case 'move':
    case 'withdraw':
      return {type: 'move', to, override}
    case 'requestChanges':
      return {type: event, to}
    case 'tick':
    case 'untick':
      return {type: 'tick', task, done: event === 'tick'}
    case 'migrate':
      return {type: event, content}
    case 'assign':
    case 'setDeadline':
    case 'replace':
    case 'publishFailure':
    case 'unknown':
    case undefined:
      return undefined
    default:
      return {type: event}
  }
}

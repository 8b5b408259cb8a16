import type {Command} from '../commands/command'
import type {ContentDocument} from '../content/document'
import {decideIn} from '../decide'
import type {Actor} from '../definition/roles'
import {reachedStage} from '../route'
import {type Situation, withFacts} from '../situation'
import {tasksIn} from '../tasks/stageTasks'
import type {TaskFacts} from '../tasks/task'
import type {TrailEntry} from '../trail/entry'

/** What a gate can read from an entry. Labels, times and what people wrote are left out. */
const RULED = [
  'event',
  'statusSlug',
  'stageKey',
  'fromSlug',
  'fromKey',
  'documentId',
  'workflowId',
  'round',
  'fingerprint',
  'submitted',
  'digests',
  'whole',
  'ignored',
  'carries',
  'signOff',
  'submits',
  'newRound',
  'admitted',
  'override',
  'itemKey',
  'liveKey',
  'liveWhole',
  'liveDigests',
  'onBehalfOf',
] as const satisfies readonly (keyof TrailEntry)[]

/**
 * Whether the engine would have written exactly these entries for this person, given the document
 * as it really was. Studio's own tasks and its validation leave no history, so each may have gone either way.
 */
export function wouldHaveWritten(
  before: Situation,
  entries: readonly TrailEntry[],
  actor: Actor,
  after: ContentDocument,
): boolean {
  const [first] = entries
  if (!first || entries.some(({completedBy}) => completedBy.userId !== actor.id)) return false
  const context = {actor, now: '', commandId: '', onBehalfOf: first.onBehalfOf}
  const written = ruled(entries)
  const possible = taskFactsOf(before).flatMap((tasks) => [{tasks}, {tasks, invalid: true}])
  return possible.some((facts) =>
    commandsBehind(entries, after).some((command) => {
      const decision = decideIn(withFacts(before, facts), {...command, reason: 'Any'}, context)
      return decision.ok && ruled(decision.change.entries) === written
    }),
  )
}

function ruled(entries: readonly TrailEntry[]): string {
  return JSON.stringify(
    entries.map((entry) => [
      ...RULED.map((field) => entry[field] || null),
      entry.skipped?.map(({_key}) => _key) ?? null,
    ]),
  )
}

function taskFactsOf(situation: Situation): TaskFacts[] {
  if (situation.facts.tasks?.source === 'checklist') return [situation.facts.tasks]
  const stage = reachedStage(situation)
  const done = tasksIn(situation, stage).map(({taskId: id, template: {title}}) => ({
    id,
    title,
    closed: true,
  }))
  return [
    {source: 'tasks', tasks: done},
    {source: 'tasks', tasks: []},
  ]
}

/** The commands that could have ended in the last of these entries. */
function commandsBehind(entries: readonly TrailEntry[], content: ContentDocument): Command[] {
  const {event, statusSlug: to = '', override, itemKey = '', assignee} = entries.at(-1) ?? {}
  const arrivals: Command[] = [
    {type: 'move', to, override},
    {type: 'restart'},
    {type: 'approve', advance: true},
  ]
  switch (event) {
    case 'move':
    case 'withdraw':
    case 'restart':
      return arrivals
    case 'requestChanges':
      return [{type: event, to}]
    case 'assign':
      return [{type: event, role: itemKey, userId: assignee}]
    case 'tick':
    case 'untick':
      return [{type: 'tick', task: itemKey, done: event === 'tick'}]
    case 'migrate':
      return [{type: event, content}]
    case 'replace':
      return [{type: 'noteReplacement'}]
    case 'publishFailure':
      return [{type: 'notePublishFailure'}]
    case 'unknown':
    case undefined:
      return []
    default:
      return [{type: event}]
  }
}

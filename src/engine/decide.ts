import {type Act, type Command, requireKnownCommand} from './commands/command'
import {rule} from './commands/rule'
import {findPlace, type Workflow} from './definition/workflow'
import {baselineToRecord} from './liveChanges'
import type {Refusals} from './refusal'
import {type Facts, type Situation, situationOf, type Subject} from './situation'
import type {TrailEntry} from './trail/entry'

/** Everything that `decide` takes from the outside world. */
export interface DecisionContext extends Act, Facts {}

/** What to write, in one transaction. */
export interface Change {
  /** The workflow that the document is in afterwards. */
  readonly workflow: Workflow
  readonly status: string
  /** To append to the trail. Their `tasks` are the tasks owed. */
  readonly entries: readonly TrailEntry[]
  /** Whether the live copy is to be removed. */
  readonly unpublish: boolean
}

export type Decision =
  {readonly ok: true; readonly change: Change} | {readonly ok: false; readonly refusals: Refusals}

/**
 * Decides a command: the change that it makes, or every reason why it is refused.
 * It is pure. Time, ids, the actor and the tasks all come in through `context`.
 */
export function decide(
  workflow: Workflow,
  subject: Subject,
  command: Command,
  context: DecisionContext,
): Decision {
  requireKnownCommand(command)
  return decideIn(situationOf(workflow, subject, context), command, context)
}

export function decideIn(situation: Situation, command: Command, act: Act): Decision {
  const ruling = rule(situation, command, act)
  if (!ruling.ok) return ruling

  const liveDigests = baselineToRecord(situation)
  const entries = ruling.entries.map((entry, index) =>
    index === 0 && liveDigests ? {liveDigests, ...entry} : entry,
  )
  const workflow = (command.type === 'restart' && situation.facts.successor) || situation.workflow
  const status = entries.at(-1)?.statusSlug ?? workflow.stages[0].slug
  const place = findPlace(workflow, status)
  const unpublish = command.type === 'move' && place?.kind === 'offRamp' && place.unpublishOnEntry
  return {ok: true, change: {workflow, status, entries, unpublish}}
}

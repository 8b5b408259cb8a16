import {isVersionId} from '@sanity/client/csm'

import type {Command, CommandContext} from './commands/command'
import {andThen, type Decision, refused} from './commands/decision'
import {attachmentRefusals, lengthRefusals, withPendingReason} from './commands/reason'
import {COMMANDS, decideByTable, requireKnownCommand} from './commands/table'
import {baselineToRecord, describeContent} from './content/liveChanges'
import type {Workflow} from './definition/workflow'
import {damageGate} from './gates/damage'
import {textOf} from './json'
import {isLive, type Facts, type Situation, situationOf, type Subject} from './situation'
import {openRequest} from './trail/attention'
import {isJudgement} from './trail/entry'

// The engine, in the order of its story:
//   definition/  what editors have set up, read into a `Workflow`
//   content/     the document, and what counts as a change to it
//   trail/       what has happened to it, and the round that this adds up to
//   tasks/       what its stages ask to be done
//   gates/       what must hold before it moves on or goes live
//   commands/    what people can do, and the entries that they write
//   questions/   what screens and the server ask, which changes nothing

/** Everything that `decide` takes from the outside world. */
export interface DecisionContext extends CommandContext, Facts {}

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

/** The entries also say what was judged, and a copy's first one which live content it was made from. */
export function decideIn(
  situation: Situation,
  command: Command,
  context: CommandContext,
): Decision {
  const decision = decideEntries(situation, command, context)
  if (!decision.ok) return decision
  const {_id: judgedId, _rev: revision} = situation.document
  const baseline = baselineToRecord(situation)
  // Otherwise the request would be open again when the page is next published.
  const answersRequest = !isLive(situation) && openRequest(situation.trail.entries) !== undefined
  const {attachment} = command
  const sentWith = textOf(command.sentWith)
  const own = Math.max(
    decision.change.entries.findIndex(({reason}) => reason),
    decision.change.entries.findIndex(({event}) => event !== 'start' && event !== 'restart'),
    0,
  )
  const entries = decision.change.entries.map((entry, at) => ({
    ...(at === own &&
      attachment && {
        attachment: {url: attachment.url, name: textOf(attachment.name)?.slice(0, 200)},
      }),
    ...(sentWith && entry.event !== 'start' && {sentWith}),
    ...(at === 0 && baseline),
    ...(at === 0 && answersRequest && {answersRequest}),
    ...(isVersionId(judgedId) && {judgedId}),
    ...(isJudgement(entry) && {
      ...describeContent(situation),
      ...(revision && {judgedId, revision}),
    }),
    ...entry,
  }))
  return {ok: true, change: {...decision.change, entries}}
}

export function decideEntries(
  situation: Situation,
  given: Command,
  context: CommandContext,
): Decision {
  const command = withPendingReason(situation, given)
  const [fault] = [
    ...damageGate(situation),
    ...lengthRefusals(command),
    ...attachmentRefusals(command),
  ]
  if (fault) return refused(fault)

  const decideCommand = (now: Situation): Decision => decideByTable(now, command, context)
  // Opening a document writes nothing, so its first command also records the start.
  return situation.position.state === 'unstarted' && !COMMANDS[command.type].needsNoStart
    ? andThen(situation, decideByTable(situation, {type: 'start'}, context), decideCommand)
    : decideCommand(situation)
}

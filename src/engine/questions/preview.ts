import type {Command} from '../commands/command'
import type {Decision} from '../commands/decision'
import {decideEntries} from '../decide'
import type {Actor} from '../definition/roles'
import {findPlace, type Place} from '../definition/workflow'
import {isOverridable} from '../gates/tasks'
import type {Refusal} from '../refusal'
import {nextStage} from '../route'
import type {Situation} from '../situation'
import {contentVouchedFor, type TrailEntry} from '../trail/entry'

/** How a command would be decided, for showing what is possible before anyone acts. */
export function preview(situation: Situation, command: Command, actor: Actor): Decision {
  return decideEntries(situation, command, {actor, now: '', commandId: 'preview'})
}

/** The refusals that would remain once the person has given a reason. */
export function obstacles(situation: Situation, command: Command, actor: Actor): Refusal[] {
  const decision = preview(situation, command, actor)
  return decision.ok ? [] : decision.refusals.filter(({code}) => code !== 'reason-required')
}

/** Why a command's button is greyed out. Open tasks alone do not: its dialog lists them. */
export function whyDisabled(situation: Situation, command: Command, actor: Actor): Refusal[] {
  const refusals = obstacles(situation, command, actor)
  return refusals.every(isOverridable) ? [] : refusals
}

/** Whether a command would take the document back behind its sign-off. */
export function beginsNewRound(situation: Situation, command: Command, actor: Actor): boolean {
  return entriesOf(situation, {...command, reason: 'Any'}, actor).some(
    ({event, newRound}) => newRound || event === 'restart',
  )
}

/** Whether a command would make this person a submitter, who cannot then review. */
export function makesSubmitter(situation: Situation, command: Command, actor: Actor): boolean {
  return entriesOf(situation, {...command, reason: 'Any'}, actor).some(({submits}) => submits)
}

/** Whether a command would vouch for other content than the person saw, as it has changed since. */
export function vouchesForUnseen(
  seen: Situation,
  now: Situation,
  command: Command,
  actor: Actor,
): boolean {
  const [before = seen.fingerprint(), current] = [seen, now].map((situation) =>
    contentVouchedFor(entriesOf(situation, command, actor)),
  )
  return current !== undefined && current !== before
}

/** Where a command would leave the document, if that is a new visit. */
export function destinationOf(
  situation: Situation,
  command: Command,
  actor: Actor,
): Place | undefined {
  if (command.type === 'move') return findPlace(situation.workflow, command.to)
  if (command.type === 'approve') return command.advance ? nextStage(situation) : undefined
  const decision = command.type === 'restart' ? preview(situation, command, actor) : undefined
  return decision?.ok ? findPlace(decision.change.workflow, decision.change.status) : undefined
}

function entriesOf(situation: Situation, command: Command, actor: Actor): readonly TrailEntry[] {
  const decision = preview(situation, command, actor)
  return decision.ok ? decision.change.entries : []
}

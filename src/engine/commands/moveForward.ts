import {confirmsEdits, type Stage} from '../definition/workflow'
import {moveRefusals} from '../gates/table'
import {applies, changeRequest, resumeStage} from '../route'
import type {Situation} from '../situation'
import type {SkippedStage} from '../trail/entry'
import type {CommandContext, MoveOptions} from './command'
import {type Decision, granted, unless} from './decision'
import {newArrival} from './newEntry'
import {overrideOf} from './override'
import {reasonRefusals} from './reason'

/** A jump is decided as the chain of its single steps, so it skips no gate. */
export function moveForward(
  current: Situation,
  command: MoveOptions,
  context: CommandContext,
  from: Stage,
  to: Stage,
): Decision {
  const {actor} = context
  const submits = from.index === 0 || changeRequest(current) !== undefined
  const situation = submits ? asSubmitter(current, actor.id, from) : current
  const {stages, reviewEdits} = situation.workflow

  const between = stages.slice(from.index + 1, to.index)
  const skipped = between.filter((stage) => !applies(situation, stage))
  const passed = between.filter((stage) => !skipped.includes(stage))
  const resumesAt = Math.min(resumeStage(situation)?.index ?? from.index, to.index)
  const leaves = [from, ...passed.filter(({index}) => index >= resumesAt)]
  const signOff = !from.publishable && to.publishable
  const overridden = command.override === true ? overrideOf(situation, leaves) : undefined
  const override = overridden !== undefined

  const way = {leaves, enters: [...passed, to], signsOff: signOff}
  const refusals = moveRefusals(situation, {actor, override, resumesAt}, way)
  return unless([...refusals, ...(override ? reasonRefusals(command.reason) : [])], () => {
    const fields = {
      event: 'move',
      reason: command.reason,
      submits,
      signOff,
      override,
      ...overridden,
      fingerprint:
        reviewEdits || confirmsEdits(situation.workflow) ? situation.fingerprint() : undefined,

      skipped: skipped.length > 0 ? skipped.map(describeSkip) : undefined,
    } as const
    return granted(situation, newArrival(situation, context, to, fields, command))
  })
}

/** An approval that the mover gave earlier must not carry their own submission through. */
function asSubmitter(situation: Situation, userId: string, from: Stage): Situation {
  const {round} = situation
  const index = Math.min(from.index, round.submitters.get(userId) ?? Infinity)
  const submitters = new Map(round.submitters).set(userId, index)
  const seen = confirmsEdits(situation.workflow)
    ? [...round.seen, {userId, fingerprint: situation.fingerprint()}]
    : []
  return {...situation, round: {...round, submitters, seen}}
}

function describeSkip({key, label, condition, onlyWhenChanged}: Stage): SkippedStage {
  const unchanged = onlyWhenChanged.length > 0 ? onlyWhenChanged : undefined
  return {_key: key, label, condition, unchanged}
}

import type {Stage} from '../definition/workflow'
import {overrideGate, owedStagesGate, quorumGate, roleGate, tasksGate, validityGate} from '../gates'
import {contentDigests} from '../liveChanges'
import {applies, changeRequest, resumeStage} from '../route'
import type {Situation} from '../situation'
import type {SkippedStage} from '../trail/entry'
import {type Act, type CommandOf, type Ruling, unless} from './command'
import {reasonGate, recordArrival} from './record'

/** A jump is decided as the chain of its single steps, so it skips no gate. */
export function moveForward(
  current: Situation,
  act: Act,
  from: Stage,
  to: Stage,
  command: Omit<CommandOf<'move'>, 'type' | 'to'>,
): Ruling {
  const {actor} = act
  const submits = from.index === 0 || changeRequest(current) !== undefined
  const situation = submits ? asSubmitter(current, actor.id, from) : current

  const between = situation.workflow.stages.slice(from.index + 1, to.index)
  const skipped = between.filter((stage) => !applies(situation, stage))
  const passed = between.filter((stage) => !skipped.includes(stage))
  // A resubmitted document has been through the stages before the one where it resumes.
  const resumed = Math.min(resumeStage(situation)?.index ?? from.index, to.index)
  const leaving = [from, ...passed.filter(({index}) => index >= resumed)]
  const entering = [...passed, to]
  const firstEntered = entering.filter(
    (stage) => stage.index > resumed || situation.round.waysIn.has(stage),
  )

  const unfinished = leaving.filter((stage) => tasksGate(situation, stage).length > 0)
  const override = command.override === true && unfinished.length > 0
  const signOff = !from.publishable && to.publishable
  const {reviewEdits} = situation.workflow

  return unless(
    [
      ...firstEntered.flatMap((stage) => roleGate(situation, stage, actor)),
      ...leaving.flatMap((stage) => quorumGate(situation, stage)),
      ...(signOff && reviewEdits ? owedStagesGate(situation) : []),
      ...entering.flatMap((stage) => validityGate(situation, stage)),
      ...unfinished.flatMap((stage) =>
        override ? overrideGate(situation, stage, actor) : tasksGate(situation, stage),
      ),
      ...(override ? reasonGate(command.reason) : []),
    ],
    () =>
      recordArrival(
        situation,
        act,
        to,
        {
          event: 'move',
          reason: command.reason,
          submits,
          signOff,
          override,
          fingerprint: reviewEdits ? situation.fingerprint() : undefined,
          digests: reviewEdits && signOff ? contentDigests(situation) : undefined,
          skipped: skipped.length > 0 ? skipped.map(describeSkip) : undefined,
        },
        command,
      ),
  )
}

/** An approval that the mover gave earlier must not carry their own submission through. */
function asSubmitter(situation: Situation, userId: string, from: Stage): Situation {
  const {round} = situation
  const index = Math.min(from.index, round.submitters.get(userId) ?? Infinity)
  const submitters = new Map(round.submitters).set(userId, index)
  return {...situation, round: {...round, submitters}}
}

function describeSkip({key, label, condition, onlyWhenChanged}: Stage): SkippedStage {
  const unchanged = onlyWhenChanged.length > 0 ? onlyWhenChanged : undefined
  return {_key: key, label, condition, unchanged}
}

import {assigneesOf} from '../assignments'
import type {Place} from '../definition/workflow'
import {listGate, overrideGate, tasksGate} from '../gates'
import {textOf} from '../json'
import {acceptLiveCopy, liveChangeOf} from '../liveChanges'
import {publishRefusals} from '../publishing'
import {refusal} from '../refusal'
import {findRole} from '../roles'
import type {Situation} from '../situation'
import {dutiesIn} from '../tasks/duties'
import {type Act, type CommandOf, refused, type Ruling, unless} from './command'
import {reasonGate, record} from './record'

// The commands that get work done within a stage. None of them moves the document.

export function assign(
  situation: Situation,
  act: Act,
  place: Place,
  command: CommandOf<'assign'>,
): Ruling {
  const role = findRole(situation.workflow, command.role)
  if (!role) return refused(refusal('unknown-role', {role: command.role}))
  const assignee = textOf(command.userId)
  if (assigneesOf(situation.document, role.slug)[0] === assignee) {
    return refused(refusal('nothing-to-do', {}))
  }
  return unless(listGate(situation, 'assignments'), () =>
    record(situation, act, place, {
      event: 'assign',
      reason: command.reason,
      itemKey: role.slug,
      itemLabel: role.label,
      assignee,
    }),
  )
}

export function tick(
  situation: Situation,
  act: Act,
  place: Place,
  command: CommandOf<'tick'>,
): Ruling {
  const isChecklist = place.kind === 'stage' && situation.facts.tasks?.source === 'checklist'
  const duties = isChecklist ? dutiesIn(situation, place) : []
  const duty = duties.find(({template}) => template.key === command.task)
  if (!duty) return refused(refusal('unknown-task', {stage: place.label, task: command.task}))

  const unchanged = (duty.state === 'done') === command.done
  return unless(unchanged ? [refusal('nothing-to-do', {})] : [], () =>
    record(situation, act, place, {
      event: command.done ? 'tick' : 'untick',
      reason: command.reason,
      itemKey: duty.template.key,
      itemLabel: duty.template.title,
    }),
  )
}

export function override(
  situation: Situation,
  act: Act,
  place: Place,
  {reason}: CommandOf<'override'>,
): Ruling {
  if (place.kind !== 'stage' || tasksGate(situation, place).length === 0) {
    return refused(refusal('nothing-to-do', {}))
  }
  return unless([...overrideGate(situation, place, act.actor), ...reasonGate(reason)], () =>
    record(situation, act, place, {event: 'override', override: true, reason}),
  )
}

export function overwrite(
  situation: Situation,
  act: Act,
  place: Place,
  {reason}: CommandOf<'overwrite'>,
): Ruling {
  if (!liveChangeOf(situation)) return refused(refusal('nothing-to-do', {}))
  return unless(reasonGate(reason), () =>
    record(situation, act, place, {event: 'overwrite', reason, ...acceptLiveCopy(situation)}),
  )
}

export function recheck(situation: Situation, act: Act, place: Place): Ruling {
  return unless(publishRefusals(situation), () => record(situation, act, place, {event: 'recheck'}))
}

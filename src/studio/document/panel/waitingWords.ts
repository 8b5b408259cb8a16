import {hasUnlisted, roleLabels, withGuests} from '../../../engine/definition/roles'
import type {Stage} from '../../../engine/definition/workflow'
import {isOutOfApprovers, possibleApprovers} from '../../../engine/gates/approvals'
import type {WaitingFor} from '../../../engine/questions/waitingFor'
import type {Situation} from '../../../engine/situation'
import type {List} from '../../../engine/wording'
import type {Text} from '../../../react/text'
import type {Person} from '../../../store/people/people'
import type {PANEL_STRINGS} from './strings'

type PanelText = Text<typeof PANEL_STRINGS>
type Approvals = Extract<WaitingFor, {kind: 'approvals'}>
/** Undefined while they load, or if they cannot be read. The sentences then name nobody. */
type Members = readonly Person[] | undefined

/** More names than this are not read at a glance. */
const MOST_NAMES = 3

/** Says what a document is waiting for, and from whom. */
export function wordWaiting(
  text: PanelText,
  situation: Situation,
  waiting: WaitingFor,
  members: Members,
): string | undefined {
  switch (waiting.kind) {
    case 'tasks': {
      const all = namesOf(waiting.userIds, members)
      // A translation from before there were plurals calls the count `open`.
      const counts = {count: waiting.open, open: waiting.open}
      return all
        ? text('panel.next.tasks-from', {count: waiting.open, people: {all}})
        : text('panel.next.tasks', counts)
    }
    case 'confirmation': {
      const people = namesOf(waiting.userIds, members)
      return people
        ? text('panel.next.confirmation-from', {people})
        : text('panel.next.confirmation')
    }
    case 'approvals':
      return wordApprovals(text, situation, waiting, members)
    case 'move':
      return text('panel.next.move', {stage: waiting.to.label})
    case 'nothing':
      return undefined
    default:
      return text(`panel.next.${waiting.kind}`)
  }
}

function wordApprovals(
  text: PanelText,
  situation: Situation,
  waiting: Approvals,
  members: Members,
): string {
  const {stage, given, required} = waiting
  if (waiting.roles) return text('panel.next.roles', {roles: waiting.roles})
  const count = required - given
  const key = given > 0 ? 'panel.next.more-approvals' : 'panel.next.approvals'
  const people = namedApprovers(situation, waiting, members)
  if (people) return text(`${key}-from`, {count, people})
  const roles = roleLabels(situation.workflow, stage.approverRoles)
  return roles.length > 0 ? text(`${key}-from-roles`, {count, roles}) : text(key, {count})
}

/** Whom `wordWaiting` names: all who can approve, if they are few, and enough. */
export function namedApprovers(
  situation: Situation,
  {stage, given, required, roles}: Approvals,
  members: Members,
): List | undefined {
  if (roles || hasUnlisted(situation.workflow, stage.approverRoles)) return undefined
  const names = approverNames(situation, stage, members)
  const count = required - given
  if (names.length < count || names.length > MOST_NAMES) return undefined
  return names.length === count ? {all: names} : names
}

export function approverNames(situation: Situation, stage: Stage, members: Members): string[] {
  const people = members ? withGuests(situation.workflow, members) : []
  return possibleApprovers(situation, stage, people).map(({name}) => name)
}

export function lacksApprovers(situation: Situation, stage: Stage, members: Members): boolean {
  return (
    members !== undefined &&
    isOutOfApprovers(situation, stage, withGuests(situation.workflow, members))
  )
}

function namesOf(userIds: readonly string[], members: Members): string[] | undefined {
  const names = userIds.flatMap((id) => members?.find((member) => member.id === id)?.name ?? [])
  const isTelling = names.length > 0 && names.length <= MOST_NAMES
  return isTelling && names.length === userIds.length ? names : undefined
}

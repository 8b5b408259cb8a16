import {assigneesOf} from '../content/assignments'
import {findRole} from '../definition/roles'
import {damageGate} from '../gates/damage'
import {textOf} from '../json'
import {refusal} from '../refusal'
import type {DecideInPlace} from './command'
import {granted, refused, unless} from './decision'
import {newEntry} from './newEntry'

export const assign: DecideInPlace<'assign'> = (situation, command, context, place) => {
  const role = findRole(situation.workflow, command.role)
  if (!role) return refused(refusal('unknown-role', {role: command.role}))
  const assignee = textOf(command.userId)
  if (assigneesOf(situation.document, role.slug)[0] === assignee) {
    return refused(refusal('nothing-to-do', {}))
  }
  const fields = {reason: command.reason, itemKey: role.slug, itemLabel: role.label, assignee}
  return unless(damageGate(situation, 'assignments'), () =>
    granted(situation, newEntry(situation, context, place, {event: 'assign', ...fields})),
  )
}

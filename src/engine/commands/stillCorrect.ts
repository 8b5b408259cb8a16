import {assigneesOf} from '../content/assignments'
import type {ContentDocument} from '../content/document'
import {type Actor, canEdit, isAdministrator, isAdmitted, roleLabels} from '../definition/roles'
import {checksLivePages, type Workflow} from '../definition/workflow'
import {refusal} from '../refusal'
import {isLive, slugOf} from '../situation'
import type {Decide} from './command'
import {refused} from './decision'

/** It changes nothing in any copy, so its change has no entries. The store tells the record. */
export const stillCorrect: Decide<'stillCorrect'> = (situation, _command, {actor}) => {
  const {workflow, document, live} = situation
  if (!checksLivePages(workflow)) return refused(refusal('no-page-checks', {}))
  if (!isLive(situation)) return refused(refusal('not-live', {}))
  if (!mayCheck(workflow, live ?? document, actor))
    return refused(refusal('role-to-check', {roles: roleLabels(workflow, workflow.ownerRoles)}))
  return {ok: true, change: {workflow, status: slugOf(situation), entries: [], unpublish: false}}
}

/** A page's owners can say that it is still correct, and so can the administrators, to whom one without owners falls. */
export function mayCheck(workflow: Workflow, live: ContentDocument, actor: Actor): boolean {
  const {ownerRoles} = workflow
  const isAssigned = ownerRoles.some((role) => assigneesOf(live, role).includes(actor.id))
  return (
    (isAssigned && canEdit(actor)) ||
    isAdmitted(workflow, actor, ownerRoles) ||
    isAdministrator(actor)
  )
}

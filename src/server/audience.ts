import {allAssignees, assigneesOf} from '../engine/content/assignments'
import {holdsAnyRole} from '../engine/definition/roles'
import type {Place, Stage} from '../engine/definition/workflow'
import {hasQuorum, possibleApprovers} from '../engine/gates/approvals'
import {confirmersOf, needsConfirming} from '../engine/gates/confirmation'
import type {Situation} from '../engine/situation'
import type {Person} from '../store/people'

/** For each role: whoever is assigned it on the document, or else everyone who holds it. */
export function peopleInRoles(
  {workflow, document}: Situation,
  roles: readonly string[],
  people: readonly Person[],
): string[] {
  return roles.flatMap((role) => {
    const assignees = assigneesOf(document, role).filter((userId) =>
      people.some(({id}) => id === userId),
    )
    const holders = people.filter((person) => holdsAnyRole(workflow, person, [role]))
    return assignees.length > 0 ? assignees : holders.map(({id}) => id)
  })
}

/** Who hears of what happens in a place: its `notifyUserTypes`, or else the document's assignees. */
export function followersOf(
  situation: Situation,
  place: Place,
  people: readonly Person[],
): string[] {
  return place.notifyRoles.length > 0
    ? peopleInRoles(situation, place.notifyRoles, people)
    : allAssignees(situation.document)
}

/** Who is asked to approve: those who are assigned to it if they are enough, or else all who can. */
export function approversToAsk(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): string[] {
  if (hasQuorum(situation, stage)) return []
  const able = possibleApprovers(situation, stage, people).map(({id}) => id)
  const named =
    stage.approverRoles.length > 0
      ? peopleInRoles(situation, stage.approverRoles, people)
      : followersOf(situation, stage, people)
  const preferred = able.filter((id) => named.includes(id))
  return preferred.length >= stage.requiredApprovals ? preferred : able
}

/** Who a document that sits in its stage is waiting for. */
export function awaitedBy(situation: Situation, stage: Stage, people: readonly Person[]): string[] {
  const confirmers = needsConfirming(situation, stage) ? confirmersOf(situation, stage) : []
  if (!hasQuorum(situation, stage))
    return [...confirmers, ...approversToAsk(situation, stage, people)]
  if (confirmers.length > 0) return confirmers
  const submitters = situation.round.request?.askedOf ?? []
  return [...submitters, ...followersOf(situation, stage, people)]
}

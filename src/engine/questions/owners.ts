import {mayCheck} from '../commands/stillCorrect'
import {allAssignees, assigneesOf} from '../content/assignments'
import type {ContentDocument} from '../content/document'
import {withDeputies} from '../definition/absence'
import {type Actor, canEdit, holdsAnyRole, isAdministrator} from '../definition/roles'
import type {Workflow} from '../definition/workflow'

/** Who is asked whether a live page is still correct: its assigned owners, or else all owners, or else the administrators. */
export function ownersOf(
  workflow: Workflow,
  live: ContentDocument,
  people: readonly Actor[],
  /** Assigning someone to a live page makes a draft, which is where they then stand. */
  latest: ContentDocument = live,
): string[] {
  const {ownerRoles} = workflow
  const able = people.filter(
    (person) => canEdit(person) && !person.away && mayCheck(workflow, live, person),
  )
  const named =
    ownerRoles.length > 0
      ? ownerRoles.flatMap((role) => assigneesOf(latest, role))
      : allAssignees(latest)
  const assigned = withDeputies(named, people)
  const circles = [
    able.filter(({id}) => assigned.includes(id)),
    able.filter((person) => holdsAnyRole(workflow, person, ownerRoles)),
    able.filter(isAdministrator),
  ]
  return (circles.find((circle) => circle.length > 0) ?? people.filter(isAdministrator)).map(
    ({id}) => id,
  )
}

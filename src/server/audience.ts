import {allAssignees, assigneesOf} from '../engine/content/assignments'
import {idOfAddress} from '../engine/definition/address'
import {canPublish, holdsRole, isGuest, rolesNamed} from '../engine/definition/roles'
import type {Place, Stage, Workflow} from '../engine/definition/workflow'
import {hasQuorum, possibleApprovers, voidedApprovals} from '../engine/gates/approvals'
import {confirmersOf, needsConfirming} from '../engine/gates/confirmation'
import {takeDownRequest} from '../engine/gates/takeDown'
import {awaitsPublishing} from '../engine/questions/myWork'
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
    return assignees.length > 0 ? assignees : holdersOf(workflow, [role], people)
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
  if (preferred.length >= stage.requiredApprovals) return [...preferred, ...named.filter(isInbox)]
  const holders = holdersOf(situation.workflow, stage.approverRoles, people)
  return holders.some(isInbox) ? holders.filter((id) => isInbox(id) || able.includes(id)) : able
}

/** Who a document that sits in its stage is waiting for. */
export function awaitedBy(situation: Situation, stage: Stage, people: readonly Person[]): string[] {
  const confirmers = needsConfirming(situation, stage) ? confirmersOf(situation, stage) : []
  const {workflow, round} = situation
  const asked = [
    ...confirmers,
    ...voidedApprovals(situation).map(({entry}) => entry.completedBy.userId),
    ...(takeDownRequest(situation) ? holdersOf(workflow, workflow.unpublishRoles, people) : []),
  ]
  if (awaitsPublishing(situation))
    return [
      ...asked,
      ...followersOf(situation, stage, people),
      ...publishersToAsk(situation, stage, people),
    ]
  if (!hasQuorum(situation, stage)) return [...asked, ...approversToAsk(situation, stage, people)]
  if (confirmers.length > 0) return asked
  return [...asked, ...(round.request?.askedOf ?? []), ...followersOf(situation, stage, people)]
}

/** Who is asked to publish: those who submitted or follow it if any of them can, or else all who can. */
export function publishersToAsk(
  situation: Situation,
  stage: Stage,
  people: readonly Person[],
): string[] {
  const able = people.filter(canPublish).map(({id}) => id)
  const near = [
    ...situation.round.submitters.keys(),
    ...followersOf(situation, stage, people),
  ].filter((id) => able.includes(id))
  return near.length > 0 ? near : able
}

/** Everyone who holds one of these roles, whoever is assigned. A shared inbox stands in for its role's members. */
export function holdersOf(
  workflow: Workflow,
  roles: readonly string[],
  people: readonly Person[],
): string[] {
  return rolesNamed(workflow, roles).flatMap((role) => [
    ...people
      .filter((person) => holdsRole(person, role) && (!role.email || isGuest(person)))
      .map(({id}) => id),
    ...(role.email ? [idOfAddress('inbox', role.email)] : []),
  ])
}

export function administratorsOf(people: readonly Person[]): string[] {
  return people.filter(({projectRoles}) => projectRoles.includes('administrator')).map(({id}) => id)
}

function isInbox(id: string): boolean {
  return id.startsWith('inbox-')
}

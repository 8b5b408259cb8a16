import {isSameRole} from './roleName'
import type {Role, Stage, Workflow} from './workflow'

/** A person, as far as the rules care. */
export interface Actor {
  /** Their user id in the project. */
  readonly id: string
  /** The names of their project roles, such as `editor`. */
  readonly projectRoles: readonly string[]
  /** Some plans give users these. Only a person themselves can read theirs. */
  readonly attributes?: readonly {readonly key: string; readonly value: unknown}[]
  readonly isRobot?: boolean
}

export function findRole({roles}: Pick<Workflow, 'roles'>, slug: string): Role | undefined {
  return roles.find((role) => isSameRole(role.slug, slug))
}

export function isGuest({id}: {readonly id: string}): boolean {
  return id.startsWith('guest-')
}

/** Whether a role names someone in person, as a member or as a guest who may use a link. */
export function namesInPerson(role: Role, {id}: Actor): boolean {
  return (
    role.members.includes(id) ||
    (role.approveByLink && role.guests.some((guest) => guest.id === id))
  )
}

export function holdsRole(actor: Actor, role: Role): boolean {
  const {attribute} = role
  const hasAttribute = actor.attributes?.some(
    ({key, value}) =>
      key === attribute?.key && [value].flat().map(String).includes(attribute.value),
  )
  return (
    namesInPerson(role, actor) ||
    hasAttribute === true ||
    role.projectRoles.some((name) => actor.projectRoles.some((held) => isSameRole(held, name)))
  )
}

/** For lists in which no role means nobody: `gatingOverrideRoles` and `editorRoles`. */
export function holdsAnyRole(workflow: Workflow, actor: Actor, slugs: readonly string[]): boolean {
  return slugs.some((slug) => {
    const role = findRole(workflow, slug)
    return role !== undefined && holdsRole(actor, role)
  })
}

/** For lists in which no role means anyone: `allowedRoles` and `approverRoles`. */
export function isAdmitted(workflow: Workflow, actor: Actor, slugs: readonly string[]): boolean {
  return slugs.length === 0 || holdsAnyRole(workflow, actor, slugs)
}

export function roleLabels(workflow: Workflow, slugs: readonly string[]): string[] {
  return slugs.map((slug) => findRole(workflow, slug)?.label ?? slug)
}

/** Other project roles are a project's own, so they are taken to edit. */
export function canEdit({projectRoles}: Actor): boolean {
  return projectRoles.some((name) => name !== 'viewer')
}

export function canPublish({projectRoles}: Actor): boolean {
  return projectRoles.some((name) => name !== 'viewer' && name !== 'contributor')
}

/** Who can be assigned in a role. A role that names nobody is only a label, and open to all. */
export function eligibleFor<Person extends Actor>(
  people: readonly Person[],
  workflow: Workflow,
  slug: string | undefined,
): readonly Person[] {
  const role = slug === undefined ? undefined : findRole(workflow, slug)
  if (!role || role.projectRoles.length + role.members.length === 0) return people
  return role.attribute ? people : people.filter((person) => holdsRole(person, role))
}

/** A robot or a guest reviews only where a role names it. */
export function mayReview(workflow: Workflow, {approverRoles}: Stage, actor: Actor): boolean {
  if (!actor.isRobot && !isGuest(actor)) return isAdmitted(workflow, actor, approverRoles)
  return rolesNamed(workflow, approverRoles).some((role) => namesInPerson(role, actor))
}

export function rolesNamed(workflow: Workflow, slugs: readonly string[]): Role[] {
  return slugs.flatMap((slug) => findRole(workflow, slug) ?? [])
}

/** The guests who can approve by link. */
export function guestsOf({roles}: Workflow): (Actor & Role['guests'][number])[] {
  const guests = roles.flatMap((role) => (role.approveByLink ? role.guests : []))
  return [...new Map(guests.map((guest) => [guest.id, {...guest, projectRoles: []}])).values()]
}

/** Whether these roles have holders whom no list of people shows, since an attribute makes them so. */
export function hasUnlisted(workflow: Workflow, slugs: readonly string[]): boolean {
  return rolesNamed(workflow, slugs).some(({attribute}) => attribute)
}

/** How many of these people, and of the guests, could approve in a stage, were none of them its submitter. */
export function countApprovers(workflow: Workflow, stage: Stage, people: readonly Actor[]): number {
  if (hasUnlisted(workflow, stage.approverRoles)) return Infinity
  return [...people.filter(canEdit), ...guestsOf(workflow)].filter((person) =>
    mayReview(workflow, stage, person),
  ).length
}

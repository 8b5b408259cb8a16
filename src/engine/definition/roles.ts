import type {Absence} from './absence'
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
  /** A guest with this address is this person. */
  readonly email?: string
  /** It changes who is asked, and never who may. */
  readonly away?: Absence
}

export function findRole({roles}: Pick<Workflow, 'roles'>, slug: string): Role | undefined {
  return roles.find((role) => isSameRole(role.slug, slug))
}

export function isGuest({id}: {readonly id: string}): boolean {
  return id.startsWith('guest-')
}

/** Whether a role names someone in person, as a member or as a guest who may use a link. */
export function namesInPerson(role: Role, actor: Actor): boolean {
  return (
    role.members.includes(actor.id) ||
    (role.approveByLink && role.guests.some((guest) => isSamePerson(guest, actor)))
  )
}

function isSamePerson(guest: Role['guests'][number], {id, email}: Actor): boolean {
  return guest.id === id || guest.email.toLowerCase() === email?.toLowerCase()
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

export function isAdministrator({projectRoles}: Actor): boolean {
  return projectRoles.includes('administrator')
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

/** Whether someone has a way to answer a review: Studio, or a guest's link. */
export function mayAnswer(workflow: Workflow, actor: Actor): boolean {
  return canEdit(actor) || isGuest(actor) || guestIdOf(workflow, actor) !== undefined
}

/** A robot or a guest reviews only where a role names it. So does a member who can only use a guest's link. */
function needsNaming(workflow: Workflow, actor: Actor): boolean {
  return actor.isRobot === true || (!canEdit(actor) && mayAnswer(workflow, actor))
}

export function mayReview(workflow: Workflow, stage: Stage, actor: Actor): boolean {
  return stage.approverRoles.length > 0
    ? approverRolesOf(workflow, stage, actor).length > 0
    : !needsNaming(workflow, actor)
}

/** The slugs of those of a stage's approver roles in which someone may review. */
export function approverRolesOf(
  workflow: Workflow,
  {approverRoles}: Stage,
  actor: Actor,
): string[] {
  return rolesNamed(workflow, approverRoles)
    .filter((role) =>
      needsNaming(workflow, actor) ? namesInPerson(role, actor) : holdsRole(actor, role),
    )
    .map(({slug}) => slug)
}

export function rolesNamed(workflow: Workflow, slugs: readonly string[]): Role[] {
  return slugs.flatMap((slug) => findRole(workflow, slug) ?? [])
}

/** The roles whose holders get a link to a stage's review. */
export function linkRolesOf(workflow: Workflow, {approverRoles}: Stage): Role[] {
  const roles = approverRoles.length > 0 ? rolesNamed(workflow, approverRoles) : workflow.roles
  return roles.filter(({approveByLink}) => approveByLink)
}

/** The guests who can approve by link. */
export function guestsOf({roles}: Workflow): (Actor & Role['guests'][number])[] {
  const guests = roles.flatMap((role) => (role.approveByLink ? role.guests : []))
  return [...new Map(guests.map((guest) => [guest.id, {...guest, projectRoles: []}])).values()]
}

/** The id that a member also has as one of the workflow's guests. */
export function guestIdOf(workflow: Workflow, actor: Actor): string | undefined {
  return actor.email && !isGuest(actor)
    ? guestsOf(workflow).find((guest) => isSamePerson(guest, actor))?.id
    : undefined
}

/** The members, and the guests who are none of them. */
export function withGuests<Person extends Actor>(
  workflow: Workflow,
  members: readonly Person[],
): (Person | ReturnType<typeof guestsOf>[number])[] {
  return [
    ...members,
    ...guestsOf(workflow).filter((guest) => !members.some((member) => isSamePerson(guest, member))),
  ]
}

/** Whether these roles have holders whom no list of people shows, since an attribute makes them so. */
export function hasUnlisted(workflow: Workflow, slugs: readonly string[]): boolean {
  return rolesNamed(workflow, slugs).some(({attribute}) => attribute)
}

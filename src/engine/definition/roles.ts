import type {Role, Stage, Workflow} from './workflow'

/** A person, as far as the rules care. */
export interface Actor {
  /** Their user id in the project. */
  readonly id: string
  /** The names of their project roles, such as `editor`. */
  readonly projectRoles: readonly string[]
}

/** Role names match regardless of case, spaces, `-` and `_`. */
export function normalizeRole(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}

export function isSameRole(a: string, b: string): boolean {
  return normalizeRole(a) === normalizeRole(b)
}

export function findRole({roles}: Pick<Workflow, 'roles'>, slug: string): Role | undefined {
  return roles.find((role) => isSameRole(role.slug, slug))
}

export function holdsRole(actor: Actor, role: Role): boolean {
  return (
    role.members.includes(actor.id) ||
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
  return people.filter((person) => holdsRole(person, role))
}

/** How many of these people could approve in a stage, were none of them its submitter. */
export function countApprovers(workflow: Workflow, stage: Stage, people: readonly Actor[]): number {
  return people.filter(
    (person) => canEdit(person) && isAdmitted(workflow, person, stage.approverRoles),
  ).length
}

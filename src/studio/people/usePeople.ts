import type {Workflow} from '../../engine/definition/workflow'
import {findRole, holdsRole} from '../../engine/roles'
import {type Loaded, useFeed} from '../live/feed'
import type {Person} from '../../store/people'
import {useLiveWorkspace} from '../live/workspace'

export function usePeople(): Loaded<readonly Person[]> {
  return useFeed(useLiveWorkspace().people)
}

/** Who can be assigned in a role. A role that names nobody is only a label, and open to all. */
export function eligibleFor(
  people: readonly Person[],
  workflow: Workflow,
  roleSlug: string | undefined,
): readonly Person[] {
  const role = roleSlug === undefined ? undefined : findRole(workflow, roleSlug)
  if (!role || role.projectRoles.length + role.members.length === 0) return people
  return people.filter((person) => holdsRole(person, role))
}

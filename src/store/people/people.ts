import type {SanityClient} from '@sanity/client'

import type {Actor} from '../../engine/definition/roles'
import {isRecord, recordsOf, textOf, textsOf, type Unchecked} from '../../engine/json'
import {refusal, WorkflowError} from '../../engine/refusal'
import {retrying} from '../api/failure'

/** A human member of the project. */
export interface Person extends Actor {
  readonly name: string
  readonly email?: string
  readonly imageUrl?: string
  /** Their id across projects, which is the one that the App SDK gives. */
  readonly globalId?: string
}

export interface Member extends Actor {
  readonly isRobot: boolean
}

/** How many ids fit comfortably in the path of one request. */
export const PROFILES_PER_REQUEST = 100

export async function fetchMembers(client: SanityClient): Promise<Member[]> {
  const project = await client.request<unknown>({
    url: `/projects/${client.config().projectId}`,
    tag: 'workflows.members',
  })
  return recordsOf(isRecord(project) ? project.members : []).flatMap((member) => {
    const id = textOf(member.id)
    // Studio goes by `roles` alone, and the older `role` must not give a script more than that.
    const names = Array.isArray(member.roles)
      ? recordsOf(member.roles).map(({name}) => name)
      : [member.role]
    return id
      ? {id, projectRoles: [...new Set(textsOf(names))], isRobot: member.isRobot === true}
      : []
  })
}

/** The author that Sanity's history gives to what Sanity did itself. */
export const SANITY_ITSELF = {id: '<system>', name: 'Sanity'}

/** The humans, by name. Members whose account is gone are left out. */
export async function fetchPeople(client: SanityClient): Promise<Person[]> {
  return fetchProfiles(
    client,
    (await fetchMembers(client)).filter(({isRobot}) => !isRobot),
  )
}

/** The same for these members. A robot comes with a name and no roles. */
export async function fetchProfiles(
  client: SanityClient,
  members: readonly Member[],
): Promise<Person[]> {
  const people: Person[] = []
  for (let at = 0; at < members.length; at += PROFILES_PER_REQUEST) {
    const batch = members.slice(at, at + PROFILES_PER_REQUEST)
    const users = await fetchUsers(
      client,
      batch.map(({id}) => id),
    )
    for (const {id, projectRoles, isRobot} of batch) {
      const user = users.find((candidate) => candidate.id === id)
      const [email, imageUrl] = [textOf(user?.email), textOf(user?.imageUrl)]
      const name = textOf(user?.displayName) ?? email ?? id
      if (user && isRobot) people.push({id, projectRoles: [], name, isRobot})
      else if (user)
        people.push({id, projectRoles, name, email, imageUrl, globalId: textOf(user.sanityUserId)})
    }
  }
  return people.sort((a, b) => a.name.localeCompare(b.name))
}

export async function fetchUsers(
  client: SanityClient,
  ids: readonly string[],
): Promise<Unchecked[]> {
  const url = `/users/${ids.map(encodeURIComponent)}`
  // The API answers a single id with a single object.
  return recordsOf([await client.request<unknown>({url, tag: 'workflows.users'})].flat())
}

/** A way from the global ids among these to the project's own. Any other id stays as it is. */
export async function projectIds(
  client: SanityClient,
  ids: readonly (string | undefined)[],
): Promise<<Id extends string | undefined>(id: Id) => Id | string> {
  const people = ids.some((id) => id?.startsWith('g'))
    ? await retrying(() => fetchPeople(client))
    : []
  return (id) => people.find(({globalId}) => id !== undefined && globalId === id)?.id ?? id
}

/** Whose token a client has. */
export async function fetchOwnId(client: SanityClient): Promise<string> {
  const me = await client.request<unknown>({url: '/users/me', tag: 'workflows.users'})
  const id = isRecord(me) ? textOf(me.id) : undefined
  if (!id) throw new WorkflowError([refusal('forbidden', {})])
  return id
}

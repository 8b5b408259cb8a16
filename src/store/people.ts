import type {SanityClient} from '@sanity/client'

import type {Actor} from '../engine/definition/roles'
import {isRecord, recordsOf, textOf, textsOf} from '../engine/json'
import {refusal, WorkflowError} from '../engine/refusal'
import {retrying} from './failure'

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
const PROFILES_PER_REQUEST = 100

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

/** By name. Robots are left out, and so are members whose account is gone. */
export async function fetchPeople(client: SanityClient): Promise<Person[]> {
  const members = (await fetchMembers(client)).filter(({isRobot}) => !isRobot)
  const people: Person[] = []
  for (let at = 0; at < members.length; at += PROFILES_PER_REQUEST) {
    const batch = members.slice(at, at + PROFILES_PER_REQUEST)
    const url = `/users/${batch.map(({id}) => encodeURIComponent(id))}`
    // The API answers a single id with a single object.
    const users = recordsOf([await client.request<unknown>({url, tag: 'workflows.users'})].flat())
    for (const {id, projectRoles} of batch) {
      const user = users.find((candidate) => candidate.id === id)
      const [email, imageUrl] = [textOf(user?.email), textOf(user?.imageUrl)]
      const name = textOf(user?.displayName) ?? email ?? id
      if (user)
        people.push({id, projectRoles, name, email, imageUrl, globalId: textOf(user.sanityUserId)})
    }
  }
  return people.sort((a, b) => a.name.localeCompare(b.name))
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

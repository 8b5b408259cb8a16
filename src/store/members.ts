import type {SanityClient} from '@sanity/client'

import {isRecord, recordsOf, textOf} from '../engine/json'
import type {Actor} from '../engine/roles'

export interface Member extends Actor {
  readonly isRobot: boolean
}

export interface Profile {
  readonly id: string
  readonly displayName?: string
  readonly email?: string
  readonly imageUrl?: string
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
    const projectRoles = [...new Set(names.flatMap((name) => textOf(name) ?? []))]
    return id ? {id, projectRoles, isRobot: member.isRobot === true} : []
  })
}

/** The profiles of those of the users who still exist. */
export async function fetchProfiles(
  client: SanityClient,
  ids: readonly string[],
): Promise<Profile[]> {
  const profiles: Profile[] = []
  for (let at = 0; at < ids.length; at += PROFILES_PER_REQUEST) {
    const batch = ids.slice(at, at + PROFILES_PER_REQUEST).map(encodeURIComponent)
    const users = await client.request<unknown>({url: `/users/${batch}`, tag: 'workflows.users'})
    // The API answers a single id with a single object.
    for (const user of recordsOf([users].flat())) {
      profiles.push({
        id: String(user.id),
        displayName: textOf(user.displayName),
        email: textOf(user.email),
        imageUrl: textOf(user.imageUrl),
      })
    }
  }
  return profiles
}

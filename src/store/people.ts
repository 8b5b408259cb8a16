import type {SanityClient} from '@sanity/client'

import type {Actor} from '../engine/roles'
import {fetchMembers, fetchProfiles} from './members'

/** A human member of the project. */
export interface Person extends Actor {
  readonly name: string
  readonly email?: string
  readonly imageUrl?: string
}

/** By name. Robots are left out, and so are members whose account is gone. */
export async function fetchPeople(client: SanityClient): Promise<Person[]> {
  const members = (await fetchMembers(client)).filter(({isRobot}) => !isRobot)
  const profiles = await fetchProfiles(
    client,
    members.map(({id}) => id),
  )
  const byId = new Map(profiles.map((profile) => [profile.id, profile]))
  return members
    .flatMap(({id, projectRoles}) => {
      const profile = byId.get(id)
      if (!profile) return []
      const name = profile.displayName ?? profile.email ?? id
      return {id, projectRoles, name, email: profile.email, imageUrl: profile.imageUrl}
    })
    .sort((a, b) => a.name.localeCompare(b.name))
}

/** Other roles are a project's own, so they are taken to edit. */
export function canEdit({projectRoles}: Actor): boolean {
  return projectRoles.some((name) => name !== 'viewer')
}

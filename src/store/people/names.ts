import type {SanityClient} from '@sanity/client'

import {isGuest} from '../../engine/definition/roles'
import {textOf} from '../../engine/json'
import {statusOf} from '../api/apiError'
import {fetchUsers, PROFILES_PER_REQUEST} from './people'

/** Each name is asked for once. Nothing waits on a name, so a look-up that fails only leaves it out. */
export function nameLookUpOf(
  client: SanityClient,
): (ids: readonly string[]) => Promise<ReadonlyMap<string, string>> {
  const asked = new Map<string, Promise<void>>()
  const names = new Map<string, string>()
  const fetchNames = async (ids: readonly string[]): Promise<void> => {
    for (const {id, displayName} of await fetchUsers(client, ids))
      if (textOf(displayName)) names.set(String(id), String(displayName))
  }
  return async (ids) => {
    const fresh = ids.filter((id) => !asked.has(id) && /^[\w-]+$/.test(id) && !isGuest({id}))
    for (let at = 0; at < fresh.length; at += PROFILES_PER_REQUEST) {
      const batch = fresh.slice(at, at + PROFILES_PER_REQUEST)
      const fetching = fetchNames(batch).catch(warnUnlessUnknown)
      for (const id of batch) asked.set(id, fetching)
    }
    await Promise.all(ids.map((id) => asked.get(id)))
    return names
  }
}

function warnUnlessUnknown(error: unknown): void {
  if (statusOf(error) !== 404) console.warn('The record gets no names for these entries', error)
}

import {useMemo} from 'react'
import {useCurrentUser} from 'sanity'

import type {Actor} from '../../engine/definition/roles'

export function useActor(): Actor {
  const user = useCurrentUser()
  return useMemo(
    () => ({
      id: user?.id ?? '',
      projectRoles: user?.roles.map(({name}) => name) ?? [],
      email: user?.email,
      // Typed only from Sanity 6.4.
      attributes: Object(user).attributes,
    }),
    [user],
  )
}

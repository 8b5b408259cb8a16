import type {BrowserContext} from '@playwright/test'

import {type Lake, tokenFor} from '../../../dev-studio/lake'
import {PROJECT_ID} from '../../../dev-studio/lake/address'
import type {MemberKey} from '../../../dev-studio/lake/project/members'

/** Points the Studios that a browser context opens at a lake, as one of its users. */
export async function logIn(
  context: BrowserContext,
  lake: Lake,
  user: MemberKey,
  {showsDetails = true} = {},
): Promise<void> {
  await context.addInitScript(
    ({lakePort, storageKey, token, details}) => {
      // The blank page that a tab starts on has no storage.
      if (location.hostname !== 'localhost') return
      Object.assign(globalThis, {LAKE_PORT: lakePort})
      // Most tests work in the panel's details.
      localStorage['sanity-plugin-workflows.details'] ??= details
      localStorage.setItem(storageKey, JSON.stringify({token}))
    },
    {
      lakePort: lake.port,
      storageKey: `__studio_auth_token_${PROJECT_ID}`,
      token: tokenFor(user),
      details: showsDetails ? 'open' : 'closed',
    },
  )
}

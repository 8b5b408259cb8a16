import {createClient, type SanityClient} from '@sanity/client'

import {noteLack} from '../lacking'
import type {PluginWorkspace} from '../workspace/workspace'

/** Sees to the ways of publishing that Studio's own client and its actions do not cover. */
export function closeOtherWays(
  {client, shown}: PluginWorkspace,
  guard: (client: SanityClient) => void,
): void {
  // In early releases of Sanity 5, this has Studio publish by mutations, which lock no draft.
  if (Object(shown).__internal_serverDocumentActions?.enabled === false) noteLack('server-actions')

  // A Studio that updates itself brings its own copy of the client. The site's `createClient` and
  // the App SDK use the one that was bundled with the plugin.
  const {projectId, dataset, apiHost, apiVersion} = client.config()
  const own = createClient({projectId, dataset, apiHost, apiVersion, useCdn: false})
  if (own.constructor !== client.constructor) guard(own)
}

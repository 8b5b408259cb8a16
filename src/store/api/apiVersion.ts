import type {SanityClient} from '@sanity/client'

const RELEASES_SINCE = '2025-02-19'

/** A client whose queries see release versions, and whose actions can draft a locked revision. */
export function withReleasesApi(client: SanityClient): SanityClient {
  const {apiVersion} = client.config()
  const isRecent = apiVersion === 'X' || apiVersion >= RELEASES_SINCE
  return isRecent ? client : client.withConfig({apiVersion: RELEASES_SINCE})
}

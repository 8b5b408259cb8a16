import {badRequest} from '../api-error'
import type {Perspective} from './view'

/** From this API version on, releases are visible and the default perspective is `published`. */
const RELEASES_SINCE = '2025-02-19'

export function parsePerspective(value: string | undefined, apiVersion: string): Perspective {
  const knowsReleases = apiVersion === 'X' || apiVersion >= RELEASES_SINCE
  const requested = value ?? (knowsReleases ? 'published' : 'raw')
  if (requested === 'raw') return {type: 'raw', includeVersions: knowsReleases}

  const bundles = requested
    .split(',')
    .filter((name) => name !== 'published')
    .map((name) => (name === 'previewDrafts' ? 'drafts' : name))
  if (bundles.includes('raw')) {
    throw badRequest('The "raw" perspective cannot be combined with others')
  }
  if (!knowsReleases && bundles.some((name) => name !== 'drafts')) {
    throw badRequest(`Release perspectives need API version ${RELEASES_SINCE} or later`)
  }
  return {type: 'stack', bundles}
}

import {getVersionFromId} from '@sanity/client/csm'
import type {ReleaseDocument} from 'sanity'

import {useActiveReleases, useDocumentVersions} from '../unstable'
import type {PaneState} from './usePaneState'

export interface Versions {
  /** The release of the copy itself. */
  readonly release: ReleaseDocument | undefined
  readonly hasOtherVersions: boolean
  /** Another version is scheduled, and so will replace what goes live now. */
  readonly hasScheduledRival: boolean
}

/** What releases hold of the document that is open. */
export function useVersions({documentId, copyId}: PaneState): Versions {
  const releases = useActiveReleases().data
  const ids = useDocumentVersions({documentId}).data
  const others = ids.filter((id) => id !== copyId && getVersionFromId(id))
  const releaseOf = (id: string): ReleaseDocument | undefined =>
    releases.find(({_id}) => _id === `_.releases.${getVersionFromId(id)}`)
  return {
    release: releaseOf(copyId),
    hasOtherVersions: others.length > 0,
    hasScheduledRival: others.some((id) => releaseOf(id)?.state === 'scheduled'),
  }
}

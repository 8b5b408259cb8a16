import {getVersionFromId} from '@sanity/client/csm'
import type {ReleaseDocument} from 'sanity'

import {usePerspective} from '../unstable'
import {useShowsRevision} from './usePane'
import type {PaneState} from './usePaneState'

/** Why the person cannot act on the document from here, whatever its workflow allows. */
export type ReadOnlyReason = 'connecting' | 'no-permission' | 'not-editable' | 'scheduled'

export function useReadOnlyReason(
  {copyId, isDeleted, isLiveEdit, isReady, isStored, mayEdit}: PaneState,
  release: ReleaseDocument | undefined,
): ReadOnlyReason | undefined {
  const {selectedPerspectiveName, selectedReleaseId} = usePerspective() ?? {}
  const showsRevision = useShowsRevision()

  if (release && release.state !== 'active') return 'scheduled'
  const showsOtherCopy =
    (selectedPerspectiveName === 'published' && !isLiveEdit) ||
    (isStored && selectedReleaseId !== undefined && selectedReleaseId !== getVersionFromId(copyId))
  if (showsOtherCopy || showsRevision || isDeleted) return 'not-editable'
  if (!isReady || mayEdit === undefined) return 'connecting'
  return mayEdit ? undefined : 'no-permission'
}

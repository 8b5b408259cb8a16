import {getVersionFromId, isPublishedId} from '@sanity/client/csm'
import {useMemo, useState} from 'react'
import {isReference, type Path, type ReleaseDocument} from 'sanity'

import {isRecord, recordsOf} from '../../engine/json'
import type {Subject} from '../../engine/situation'
import {isOwnError} from '../commands/validation'
import {useActiveReleases, useDocumentVersions, usePaneRouter, usePerspective} from '../unstable'
import {type Pane, usePaneIfAny} from './usePaneIfAny'

/** Why the person cannot act on the document from here, whatever its workflow allows. */
export type ReadOnlyReason = 'connecting' | 'no-permission' | 'not-editable' | 'scheduled'

export function usePane(): Pane {
  const pane = usePaneIfAny()
  if (!pane) throw new Error('This part of sanity-plugin-workflows only works in a document pane')
  return pane
}

/** The document in the surrounding pane, to the keystroke. Undefined while it loads. */
export function usePaneSubject(): Subject | undefined {
  const {value: document, editState} = usePane()
  const inPlace = editState?.liveEditSchemaType && isPublishedId(document._id)
  const live = inPlace ? null : editState?.published
  const isKnown = Boolean(editState?.ready || document._rev)
  return useMemo(() => (isKnown ? {document, live} : undefined), [document, isKnown, live])
}

/** Studio faults a reference to a draft, which is no reason not to review. A command looks closer. */
export function isInvalidIn({validation, value}: Pane): boolean {
  return validation.some(
    (marker) => isOwnError(marker) && !isReference(valueAt(value, marker.path)),
  )
}

function valueAt(value: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (parent, step) =>
      isRecord(step)
        ? recordsOf(parent).find(({_key}) => _key === step._key)
        : Object(parent)[String(step)],
    value,
  )
}

/** The release of the version that is open. */
export function usePaneRelease(): ReleaseDocument | undefined {
  const releaseId = getVersionFromId(usePane().value._id)
  return useActiveReleases().data.find(({_id}) => _id === `_.releases.${releaseId}`)
}

/** Whether another version of the open document is scheduled, and so will replace what goes live now. */
export function useHasScheduledRival(): boolean {
  const {documentId, value} = usePane()
  const releases = useActiveReleases().data
  return useDocumentVersions({documentId}).data.some(
    (id) =>
      id !== value._id &&
      releases.some(
        ({_id, state}) => state === 'scheduled' && _id === `_.releases.${getVersionFromId(id)}`,
      ),
  )
}

/** Not the pane's `revisionId`, which is also set whenever the latest event is a publish. */
export function useShowsRevision(): boolean {
  return Boolean(usePaneRouter()?.params?.rev)
}

export function useReadOnlyReason(): ReadOnlyReason | undefined {
  const pane = usePane()
  const {selectedPerspectiveName, selectedReleaseId} = usePerspective() ?? {}
  const release = usePaneRelease()
  const mayEdit = useMayEdit(pane)
  const showsRevision = useShowsRevision()
  const {value, editState} = pane

  const releaseId = getVersionFromId(value._id)
  if (release && release.state !== 'active') return 'scheduled'
  const showsOtherCopy =
    (selectedPerspectiveName === 'published' && !editState?.liveEditSchemaType) ||
    (value._rev !== undefined && selectedReleaseId !== undefined && selectedReleaseId !== releaseId)
  if (showsOtherCopy || showsRevision || pane.isDeleted) return 'not-editable'
  if (!pane.ready || mayEdit === undefined) return 'connecting'
  return mayEdit ? undefined : 'no-permission'
}

/** Studio checks the permission again on every keystroke. The last answer stands meanwhile. */
function useMayEdit({permissions, isPermissionsLoading}: Pane): boolean | undefined {
  const [known, setKnown] = useState<boolean>()
  const granted = isPermissionsLoading ? known : permissions?.granted === true
  if (granted !== known) setKnown(granted)
  return granted
}

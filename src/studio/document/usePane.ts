import {isPublishedId} from '@sanity/client/csm'
import {useMemo} from 'react'
import {isReference, type Path} from 'sanity'

import {isRecord, recordsOf} from '../../engine/json'
import type {Subject} from '../../engine/situation'
import {isOwnError} from '../commands/validation'
import {usePaneRouter} from '../unstable'
import {type Pane, usePaneIfAny} from './usePaneIfAny'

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

/** Not the pane's `revisionId`, which is also set whenever the latest event is a publish. */
export function useShowsRevision(): boolean {
  return Boolean(usePaneRouter()?.params?.rev)
}

import {useCallback, useEffect, useRef, useState} from 'react'
import type {ObjectSchemaType} from 'sanity'

import type {ContentDocument} from '../../engine/content/document'
import type {Subject} from '../../engine/situation'
import {isGateError} from '../commands/validation'
import {useCalmSubject} from './useCalmSubject'
import {isInvalidIn, usePane, usePaneSubject} from './usePane'
import type {Pane} from './usePaneIfAny'

/**
 * All that the plugin reads from Studio's pane. The pane changes three times for each keystroke, and
 * none of these does. So whatever follows from them belongs in the view, which then has nothing to do.
 */
export interface PaneState {
  readonly schemaType: ObjectSchemaType
  readonly documentId: string
  /** The id of the copy that is open. */
  readonly copyId: string
  readonly subject: Subject | undefined
  /** Undefined while it loads. */
  readonly live: ContentDocument | null | undefined
  readonly isReady: boolean
  readonly isStored: boolean
  readonly isDeleted: boolean
  readonly isLiveEdit: boolean
  readonly isInvalid: boolean
  /** Studio's last validation was refused by the publish gate. */
  readonly hasGateError: boolean
  readonly mayEdit: boolean | undefined
  readonly openInspector: (name: string) => void
}

export function usePaneState(): PaneState {
  const pane = usePane()
  const {editState, value} = pane
  return {
    schemaType: pane.schemaType,
    documentId: pane.documentId,
    copyId: value._id,
    subject: useCalmSubject(usePaneSubject()),
    live: editState?.ready ? editState.published : undefined,
    isReady: pane.ready,
    isStored: value._rev !== undefined,
    isDeleted: pane.isDeleted,
    isLiveEdit: editState?.liveEditSchemaType ?? false,
    isInvalid: isInvalidIn(pane),
    hasGateError: pane.validation.some(isGateError),
    mayEdit: useMayEdit(pane),
    openInspector: useOpenInspector(pane),
  }
}

/** Studio checks the permission again on every keystroke. The last answer stands meanwhile. */
function useMayEdit({permissions, isPermissionsLoading}: Pane): boolean | undefined {
  const [known, setKnown] = useState<boolean>()
  const granted = isPermissionsLoading ? known : permissions?.granted === true
  if (granted !== known) setKnown(granted)
  return granted
}

/** Studio's function comes and goes with its state. */
function useOpenInspector({openInspector}: Pane): PaneState['openInspector'] {
  const latest = useRef(openInspector)
  useEffect(() => {
    latest.current = openInspector
  }, [openInspector])
  return useCallback((name) => latest.current(name), [])
}

import {getPublishedId} from '@sanity/client/csm'
import {type ReactNode, useEffect, useMemo} from 'react'
import type {ObjectInputProps} from 'sanity'

import {usePluginWorkspace} from '../workspace/workspace'
import {PanelSlot} from './PanelSlot'
import {usePaneView} from './PaneView'
import {readOnlyMembers} from './readOnlyMembers'
import {noteBlur} from './richText'
import {usePane} from './usePane'

/** A pane's own form, under the panel, and read-only while the document is locked. */
export function PaneForm({
  form,
  showsPanel,
}: {
  form: ObjectInputProps
  showsPanel: boolean
}): ReactNode {
  const {isLocked = false} = usePaneView()
  const members = useMemo(
    () => (isLocked ? readOnlyMembers(form.members) : form.members),
    [form.members, isLocked],
  )
  return (
    // Not a Stack: one more grid around a long document slows every layout down.
    <div onBlurCapture={noteBlur}>
      <SharedLiveCopy />
      {showsPanel && <PanelSlot />}
      {form.renderDefault({...form, members, readOnly: form.readOnly || isLocked})}
    </div>
  )
}

/** Not a hook of the form, which would then be drawn again with every change of the pane. */
function SharedLiveCopy(): null {
  const {liveCopies} = usePluginWorkspace()
  const {documentId, editState} = usePane()
  const live = editState?.ready ? editState.published : undefined
  useEffect(() => {
    if (live === undefined) return undefined
    const id = getPublishedId(documentId)
    liveCopies.set(id, live)
    return () => void liveCopies.delete(id)
  }, [documentId, live, liveCopies])
  return null
}

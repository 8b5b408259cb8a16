import {type ReactNode, useMemo} from 'react'
import type {ObjectInputProps} from 'sanity'

import {PanelSlot} from './PanelSlot'
import {usePaneView} from './PaneView'
import {readOnlyMembers} from './readOnlyMembers'
import {noteBlur} from './richText'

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
      {showsPanel && <PanelSlot />}
      {form.renderDefault({...form, members, readOnly: form.readOnly || isLocked})}
    </div>
  )
}

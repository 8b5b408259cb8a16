import {getPublishedId} from '@sanity/client/csm'
import {type ReactNode, useContext, useEffect, useMemo} from 'react'
import type {InputProps, ObjectInputProps} from 'sanity'

import {WORKFLOW_FIELDS} from '../../engine/content/document'
import {withoutFields} from '../../engine/json'
import {DocumentPaneContext, isObjectInputProps} from '../unstable'
import {scopeOf} from '../workspace/scope'
import {useHasWorkflow} from '../workspace/useLookup'
import {usePluginWorkspace} from '../workspace/workspace'
import {PanelSlot} from './PanelSlot'
import {usePaneView} from './PaneView'
import {readOnlyMembers} from './readOnlyMembers'
import {noteBlur} from './richText'
import {usePane} from './usePane'

/** Wraps every input of every form, and does something only at the root of a document. */
export function FormInput(props: InputProps): ReactNode {
  const isRoot = props.path.length === 0 && isObjectInputProps(props)
  return isRoot ? <RootInput {...props} /> : props.renderDefault(props)
}

function RootInput(props: ObjectInputProps): ReactNode {
  const {name: typeName, fields} = props.schemaType
  const scope = scopeOf(usePluginWorkspace(), typeName)
  const isPaneForm =
    useContext(DocumentPaneContext)?.documentType === typeName && props.id === 'root'
  const hidesFields = useHasWorkflow(typeName) !== false

  // With the one-line set-up the schema does not know these fields, and the form would warn.
  const value = useMemo(() => {
    const undeclared = WORKFLOW_FIELDS.filter((field) => !fields.some(({name}) => name === field))
    return hidesFields && props.value ? withoutFields(props.value, undeclared) : props.value
  }, [fields, hidesFields, props.value])
  if (scope.mode !== 'workflow') return props.renderDefault(props)
  if (!isPaneForm) return props.renderDefault({...props, value})
  return <PaneForm form={{...props, value}} showsPanel={!scope.drawsOwnPath} />
}

function PaneForm({form, showsPanel}: {form: ObjectInputProps; showsPanel: boolean}): ReactNode {
  const {isLocked = false} = usePaneView()
  const members = useMemo(
    () => (isLocked ? readOnlyMembers(form.members) : form.members),
    [form.members, isLocked],
  )
  useSharedLiveCopy()
  return (
    // Not a Stack: one more grid around a long document slows every layout down.
    <div onBlurCapture={noteBlur}>
      {showsPanel && <PanelSlot />}
      {form.renderDefault({...form, members, readOnly: form.readOnly || isLocked})}
    </div>
  )
}

function useSharedLiveCopy(): void {
  const {liveCopies} = usePluginWorkspace()
  const {documentId, editState} = usePane()
  const live = editState?.ready ? editState.published : undefined
  useEffect(() => {
    if (live === undefined) return undefined
    const id = getPublishedId(documentId)
    liveCopies.set(id, live)
    return () => void liveCopies.delete(id)
  }, [documentId, live, liveCopies])
}

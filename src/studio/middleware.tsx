import {memo, type ReactNode, useMemo} from 'react'
import type {DocumentLayoutProps, InputProps, ObjectInputProps} from 'sanity'

import {WORKFLOW_FIELDS} from '../engine/content/document'
import {withoutFields} from '../engine/json'
import {usePaneIfAny} from './document/usePaneIfAny'
import {Feed, load, useFeed} from './workspace/feed'
import {scopeOf} from './workspace/scope'
import {useHasWorkflow} from './workspace/useHasWorkflow'
import {usePluginWorkspace} from './workspace/workspace'

/** Not `lazy`: React holds back whatever has suspended for 300 ms, and this is the whole pane. */
const PANE = new Feed(load(() => import('./pane')))

/** A pane is never drawn without its guards. If they cannot be fetched, Studio offers to reload. */
function usePaneParts(isNeeded = true): typeof import('./pane') | undefined {
  const loaded = useFeed(isNeeded ? PANE : undefined)
  if (loaded.state === 'failed') throw loaded.error
  return loaded.value
}

/** The first pane waits for its parts while Studio fetches its document. */
export function DocumentLayout(props: DocumentLayoutProps): ReactNode {
  const parts = usePaneParts()
  return parts && <parts.PaneLayout {...props} />
}

/** Wraps every input of every form, and does something only at the root of a document. */
export function FormInput(props: InputProps): ReactNode {
  return isRoot(props) ? <RootInput {...props} /> : props.renderDefault(props)
}

function isRoot(props: InputProps): props is ObjectInputProps {
  return props.path.length === 0 && props.schemaType.jsonType === 'object'
}

function RootInput(props: ObjectInputProps): ReactNode {
  const isPaneForm = usePaneIfAny()?.documentType === props.schemaType.name && props.id === 'root'
  return <DocumentInput isPaneForm={isPaneForm} props={props} />
}

/** The pane changes several times for each keystroke, and the form's props only once. */
const DocumentInput = memo(function DocumentInput({
  props,
  isPaneForm,
}: {
  props: ObjectInputProps
  isPaneForm: boolean
}): ReactNode {
  const {name: typeName, fields} = props.schemaType
  const scope = scopeOf(usePluginWorkspace(), typeName)
  const hidesFields = useHasWorkflow(typeName) !== false
  const parts = usePaneParts(isPaneForm)

  // With the one-line set-up the schema does not know these fields, and the form would warn.
  const value = useMemo(() => {
    const undeclared = WORKFLOW_FIELDS.filter((field) => !fields.some(({name}) => name === field))
    return hidesFields && props.value ? withoutFields(props.value, undeclared) : props.value
  }, [fields, hidesFields, props.value])
  if (scope.mode !== 'workflow') return props.renderDefault(props)
  if (!isPaneForm) return props.renderDefault({...props, value})
  return parts && <parts.PaneForm form={{...props, value}} showsPanel={!scope.drawsOwnPath} />
})

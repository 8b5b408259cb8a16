import {Box} from '@sanity/ui'
import {type ReactNode, useId, useMemo, useState} from 'react'
import type {ObjectSchemaType, Path, StateTree} from 'sanity'

import {recordsOf, textOf, type Unchecked} from '../../../engine/json'
import {VOCABULARIES, vocabularyOf} from '../../../engine/definition/vocabulary'
import {lacks} from '../../lacking'
import {usePluginWorkspace} from '../../workspace/workspace'
import {createPatchChannel, FormBuilder, setAtPath, useFormState} from '../../unstable'
import {withFallback} from '../../withFallback'
import {usePane} from '../usePane'

const StudioFormBuilder = withFallback('extras', FormBuilder)

const OUR_FIELDS = new Set(['assignmentType', 'userId'])
const NONE: never[] = []

interface AssignmentExtrasProps {
  item: Unchecked
  readOnly: boolean
}

/** The fields that a Studio's own `assignment` type has beyond the role and the person. */
export function AssignmentExtras(props: AssignmentExtrasProps): ReactNode {
  const {source, options} = usePluginWorkspace()
  const type = source.schema.get(VOCABULARIES[vocabularyOf(options)].assignment)
  const itemKey = textOf(props.item._key)
  if (type?.jsonType !== 'object' || !itemKey || lacks('extras')) return null
  if (type.fields.every(({name}) => OUR_FIELDS.has(name))) return null
  return <ExtrasForm {...props} itemKey={itemKey} type={type} />
}

/** A form of its own: with the one-line set-up, the document's form has no such field. */
function ExtrasForm(
  props: AssignmentExtrasProps & {itemKey: string; type: ObjectSchemaType},
): ReactNode {
  const {itemKey, readOnly, type} = props
  const pane = usePane()
  // From the pane, since the panel's own copy of the document waits for typing to pause.
  const item = recordsOf(pane.value.assignments).find(({_key}) => _key === itemKey)
  const id = useId()
  const [patchChannel] = useState(createPatchChannel)
  const [focusPath, setFocusPath] = useState<Path>(NONE)
  const [openPath, setOpenPath] = useState<Path>(NONE)
  const [collapsedPaths, setCollapsedPaths] = useState<StateTree<boolean>>()
  const [collapsedFieldSets, setCollapsedFieldSets] = useState<StateTree<boolean>>()
  const value = useMemo(() => ({...item, _id: itemKey, _type: type.name}), [item, itemKey, type])
  const schemaType = useMemo(() => ({...type, components: undefined, groups: undefined}), [type])

  const state = useFormState({
    schemaType,
    documentValue: value,
    comparisonValue: value,
    readOnly,
    focusPath,
    openPath,
    collapsedPaths,
    collapsedFieldSets,
    presence: NONE,
    validation: NONE,
    perspective: 'drafts',
    hasUpstreamVersion: false,
  })
  if (!state) return null
  return (
    <Box marginTop={3}>
      <StudioFormBuilder
        __internal_patchChannel={patchChannel}
        changed={false}
        collapsedFieldSets={collapsedFieldSets}
        collapsedPaths={collapsedPaths}
        focused={state.focused}
        focusPath={focusPath}
        groups={NONE}
        hasUpstreamVersion={false}
        id={id}
        members={state.members.filter(
          (member) => member.kind !== 'field' || !OUR_FIELDS.has(member.name),
        )}
        onChange={(event) =>
          pane.onChange(event.prefixAll({_key: itemKey}).prefixAll('assignments'))
        }
        onFieldGroupSelect={() => undefined}
        onPathBlur={() => setFocusPath(NONE)}
        onPathFocus={setFocusPath}
        onPathOpen={setOpenPath}
        onSetFieldSetCollapsed={(path, collapsed) =>
          setCollapsedFieldSets(setAtPath(collapsedFieldSets, path, collapsed))
        }
        onSetPathCollapsed={(path, collapsed) =>
          setCollapsedPaths(setAtPath(collapsedPaths, path, collapsed))
        }
        openPath={openPath}
        presence={NONE}
        readOnly={readOnly}
        schemaType={schemaType}
        validation={NONE}
        value={value}
      />
    </Box>
  )
}

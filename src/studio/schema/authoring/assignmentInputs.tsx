import {Box, Flex} from '@sanity/ui'
import type {ReactNode} from 'react'
import {type PreviewProps, type StringInputProps, useFormValue} from 'sanity'

import {isSameRole} from '../../../engine/definition/roleName'
import {eligibleFor, findRole} from '../../../engine/definition/roles'
import type {Workflow} from '../../../engine/definition/workflow'
import {textOf} from '../../../engine/json'
import {slugChoice} from '../../../react/small'
import {Person, PersonAvatar} from '../../people/Person'
import {AssignToMe, PersonPicker, type PersonPickerProps} from '../../people/PersonPicker'
import {usePeople} from '../../people/usePeople'
import {set, unset} from '../../unstable'
import {useFeed} from '../../workspace/feed'
import {usePluginWorkspace} from '../../workspace/workspace'
import {OneChoice} from './Choices'

// For `{type: 'assignment'}` in an array of the Studio's own.

/** The workflows of the document being edited. When it has none, all of them lend their roles. */
function useWorkflows(): Workflow[] {
  const documentType = useFormValue(['_type'])
  const {value} = useFeed(usePluginWorkspace().definitions)
  const all = value?.all.flatMap(({workflow}) => workflow ?? []) ?? []
  const own = all.filter(({types}) => types.includes(String(documentType)))
  return own.length > 0 ? own : all
}

export function AssignmentRoleInput(props: StringInputProps): ReactNode {
  const roles = new Map(
    useWorkflows().flatMap((workflow) => workflow.roles.map((role) => [role.slug, role])),
  )
  if (roles.size === 0) return props.renderDefault(props)
  const options = [...roles.values()].map(slugChoice)
  return <OneChoice input={props} isSame={isSameRole} options={options} />
}

export function AssigneeInput(props: StringInputProps): ReactNode {
  const role = textOf(useFormValue([...props.path.slice(0, -1), 'assignmentType']))
  const workflow = useWorkflows().find((candidate) => role && findRole(candidate, role))
  const {value: people = []} = usePeople()
  const picker: PersonPickerProps = {
    id: props.id,
    label: props.schemaType.title ?? '',
    value: props.value,
    candidates: workflow ? eligibleFor(people, workflow, role) : people,
    disabled: props.readOnly,
    onChange: (userId) => props.onChange(userId ? set(userId) : unset()),
  }
  return (
    <Flex align="center" gap={2}>
      <Box flex={1}>
        <PersonPicker {...picker} />
      </Box>
      <AssignToMe {...picker} />
    </Flex>
  )
}

export function AssignmentPreview(props: PreviewProps): ReactNode {
  const userId = textOf(props.subtitle)
  if (!userId) return props.renderDefault(props)
  return (
    <Person id={userId}>
      {(name) =>
        props.renderDefault({
          ...props,
          subtitle: name,
          media: <PersonAvatar id={userId} size={1} />,
        })
      }
    </Person>
  )
}

import {Stack, TextInput} from '@sanity/ui'
import type {ReactNode} from 'react'
import {type ArrayOfPrimitivesInputProps, type StringInputProps, useFormValue} from 'sanity'

import {WORKFLOW_FIELDS} from '../../../engine/content/document'
import {isPath} from '../../../engine/content/fingerprint'
import {isSameRole} from '../../../engine/definition/roleName'
import {flattenDefinition} from '../../../engine/definition/storedDefinition'
import {textsOf} from '../../../engine/json'
import {personChoice, slugChoice} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {PEOPLE_STRINGS} from '../../people/strings'
import {usePeople} from '../../people/usePeople'
import {set} from '../../unstable'
import {documentTypesOf} from '../../workspace/scope'
import {usePluginWorkspace} from '../../workspace/workspace'
import type {WorkflowListOption} from '../names'
import {ManyChoices, OneChoice} from './Choices'
import {ORDER_RANK} from './starters'
import {AUTHORING_STRINGS} from './strings'
import {useChosenTypes} from './types/useChosenTypes'

// Inputs that offer what the Studio, the project or the definition really has.

export function FieldsInput(props: ArrayOfPrimitivesInputProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const options = documentTypesOf(usePluginWorkspace(), useChosenTypes())
    .flatMap(({fields}) => fields)
    .filter(({name}, at, all) => all.findIndex((other) => other.name === name) === at)
    .filter(({name}) => !WORKFLOW_FIELDS.includes(name))
    .map((field) => ({value: field.name, title: field.type.title ?? field.name}))
  const chosen = textsOf(props.value)
  if (chosen.includes(ORDER_RANK) && options.every(({value}) => value !== ORDER_RANK)) {
    options.push({value: ORDER_RANK, title: text('author.order-rank')})
  }
  const paths = chosen.filter(
    (path) => isPath(path) && options.some(({value}) => value === path.split(/[.[]/)[0]),
  )
  return (
    <Stack gap={3}>
      <ManyChoices
        empty={text('author.no-type')}
        input={props}
        options={[...options, ...paths.map((value) => ({value, title: value}))]}
      />
      {props.path.at(-1) === 'ignoreFields' && (
        <TextInput
          aria-label={text('author.add-path')}
          disabled={props.readOnly}
          fontSize={1}
          onKeyDown={({key, currentTarget: input}) => {
            if (key !== 'Enter' || !input.value.trim()) return
            props.onChange(set([...new Set([...chosen, input.value.trim()])]))
            input.value = ''
          }}
          placeholder={text('author.add-path')}
        />
      )}
    </Stack>
  )
}

function useRoleOptions(): WorkflowListOption[] {
  const {roles = []} = flattenDefinition({roles: useFormValue(['roles'])})
  return roles.filter(({slug}) => slug).map(slugChoice)
}

export function RolesInput(props: ArrayOfPrimitivesInputProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const options = useRoleOptions()
  // Outside a definition there are no roles to offer.
  if (useFormValue(['_type']) === 'status') return props.renderDefault(props)
  return (
    <ManyChoices
      empty={text('author.no-roles')}
      input={props}
      isSame={isSameRole}
      options={options}
    />
  )
}

export function ToneInput(props: StringInputProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const list = (['caution', 'critical'] as const).map((value) => ({
    value,
    title: text(`tone.${value}`),
  }))
  const {schemaType} = props
  return props.renderDefault({
    ...props,
    schemaType: {...schemaType, options: {...schemaType.options, list}},
  })
}

export function RoleInput(props: StringInputProps): ReactNode {
  return <OneChoice input={props} isSame={isSameRole} options={useRoleOptions()} />
}

export function ProjectRolesInput(props: ArrayOfPrimitivesInputProps): ReactNode {
  const text = useText(PEOPLE_STRINGS)
  const {value: people, state} = usePeople()
  if (!people) return state === 'failed' && text('people.failed')
  const names = [...new Set(people.flatMap(({projectRoles}) => projectRoles))].sort()
  const options = names.map((name) => ({value: name, title: name}))
  return <ManyChoices input={props} isSame={isSameRole} options={options} />
}

export function MembersInput(props: ArrayOfPrimitivesInputProps): ReactNode {
  const text = useText(PEOPLE_STRINGS)
  const {value: people, state} = usePeople()
  if (!people) return state === 'failed' && text('people.failed')
  return <ManyChoices input={props} options={people.map(personChoice)} />
}

import {Icon} from '@sanity/icons'
import {Card, Flex, Select, Stack, Text} from '@sanity/ui'
import {type ReactNode, useContext} from 'react'
import type {StringInputProps} from 'sanity'

import {SmallButton} from '../../../../react/small'
import {useText} from '../../../i18n/translate'
import {scopeOf, typeTitleOf} from '../../../workspace/scope'
import {usePluginWorkspace} from '../../../workspace/workspace'
import {AUTHORING_STRINGS} from '../strings'
import {ChooseTypes} from './ChooseTypes'
import {TypeNotices} from './TypeNotices'
import {useChosenTypes} from './useChosenTypes'

/** `documentType` and `additionalTypes`, as one list. */
export function DocumentTypesInput(props: StringInputProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const workspace = usePluginWorkspace()
  const chosen = useChosenTypes()
  const choose = useContext(ChooseTypes)
  // A site may have put an input of its own in place of the definition's.
  if (!choose) return props.renderDefault(props)

  const {readOnly, elementProps} = props
  const {id, onFocus, onBlur, ref} = elementProps
  const isOnOffer = (name: string): boolean => scopeOf(workspace, name).mode === 'workflow'
  const titleOf = (value: string): string =>
    isOnOffer(value) ? typeTitleOf(workspace, value) : text('author.unknown-choice', {value})
  const others = workspace.source.schema
    .getTypeNames()
    .filter((name) => isOnOffer(name) && !chosen.includes(name))
    .sort((a, b) => titleOf(a).localeCompare(titleOf(b)))
  const remove = (name: string): void => {
    choose(chosen.filter((other) => other !== name))
    document.getElementById(id)?.focus()
  }
  return (
    <Stack gap={2}>
      {chosen.length > 0 && (
        <Flex as="ul" gap={2} wrap="wrap">
          {chosen.map((name) => (
            <Card as="li" border key={name} paddingLeft={3} radius={2}>
              <Flex align="center" gap={1}>
                <Text size={1}>{titleOf(name)}</Text>
                <SmallButton
                  aria-label={text('types.remove', {type: titleOf(name)})}
                  disabled={readOnly}
                  icon={<Icon symbol="close" />}
                  mode="bleed"
                  onClick={() => remove(name)}
                />
              </Flex>
            </Card>
          ))}
        </Flex>
      )}
      <Select
        disabled={readOnly}
        id={id}
        onBlur={onBlur}
        onChange={({currentTarget: {value}}) => choose([...chosen, value])}
        onFocus={onFocus}
        ref={ref}
        value=""
      >
        <option value="">{text(chosen.length > 0 ? 'types.add' : 'types.choose')}</option>
        {others.map((name) => (
          <option key={name} value={name}>
            {titleOf(name)}
          </option>
        ))}
      </Select>
      <TypeNotices />
    </Stack>
  )
}

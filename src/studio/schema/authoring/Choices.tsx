import {Checkbox, Flex, Select, Text} from '@sanity/ui'
import type {ReactNode} from 'react'
import type {ArrayOfPrimitivesInputProps, StringInputProps} from 'sanity'

import {textsOf} from '../../../engine/json'
import {Hint} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {set, unset} from '../../unstable'
import type {WorkflowListOption} from '../names'
import {AUTHORING_STRINGS} from './strings'

interface Choosing {
  options: readonly WorkflowListOption[]
  isSame?: (a: string, b: string) => boolean
}

/** A stored value that is no longer on offer stays in view, so that it can be taken away. */
function useOptions(
  {options, isSame = Object.is}: Choosing,
  stored: readonly string[],
): WorkflowListOption[] {
  const text = useText(AUTHORING_STRINGS)
  const unknown = stored.filter((value) => !options.some((option) => isSame(option.value, value)))
  return [
    ...options,
    ...unknown.map((value) => ({value, title: text('author.unknown-choice', {value})})),
  ]
}

export function OneChoice(props: Choosing & {input: StringInputProps}): ReactNode {
  const {input, isSame = Object.is} = props
  const text = useText(AUTHORING_STRINGS)
  const options = useOptions(props, textsOf([input.value]))
  const {id, onFocus, onBlur, ref} = input.elementProps
  return (
    <Select
      disabled={input.readOnly}
      id={id}
      onBlur={onBlur}
      onChange={({currentTarget: {value}}) => input.onChange(value ? set(value) : unset())}
      onFocus={onFocus}
      ref={ref}
      value={options.find(({value}) => isSame(value, input.value ?? ''))?.value ?? ''}
    >
      <option value="">{text('author.none')}</option>
      {options.map(({title, value}) => (
        <option key={value} value={value}>
          {title}
        </option>
      ))}
    </Select>
  )
}

export function ManyChoices(
  props: Choosing & {input: ArrayOfPrimitivesInputProps; empty?: string},
): ReactNode {
  const {input, empty, isSame = Object.is} = props
  const chosen = textsOf(input.value)
  const options = useOptions(props, chosen)
  const isChosen = (value: string): boolean => chosen.some((other) => isSame(other, value))
  const toggle = (value: string): void => {
    const next = isChosen(value)
      ? chosen.filter((other) => !isSame(other, value))
      : [...chosen, value]
    input.onChange(next.length > 0 ? set(next) : unset())
  }

  if (options.length === 0) {
    return <Hint>{empty}</Hint>
  }
  return (
    <Flex gap={4} paddingY={1} wrap="wrap">
      {options.map(({title, value}) => (
        <Flex align="center" as="label" gap={2} key={value}>
          <Checkbox
            checked={isChosen(value)}
            disabled={input.readOnly}
            onChange={() => toggle(value)}
          />
          <Text size={1}>{title}</Text>
        </Flex>
      ))}
    </Flex>
  )
}

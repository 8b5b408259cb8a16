import {Button, Select, Text} from '@sanity/ui'
import type {ComponentProps, ReactNode} from 'react'

import type {Named} from '../engine/definition/workflow'
// Sanity UI's pieces at the size of a panel, a notice or a toolbar.

export function SmallButton(props: ComponentProps<typeof Button>): ReactNode {
  return <Button fontSize={1} mode="ghost" padding={2} {...props} />
}

export function Hint(props: ComponentProps<typeof Text>): ReactNode {
  return <Text muted size={1} {...props} />
}

export interface Choice {
  readonly value: string
  readonly title: string
}

type SmallSelectProps = Omit<ComponentProps<typeof Select>, 'onChange'> & {
  choices: readonly Choice[]
  onChange: (value: string) => void
}

export function SmallSelect({choices, onChange, children, ...props}: SmallSelectProps): ReactNode {
  return (
    <Select
      fontSize={1}
      onChange={(event) => onChange(event.currentTarget.value)}
      padding={2}
      {...props}
    >
      {children}
      {choices.map(({value, title}) => (
        <option key={value} value={value}>
          {title}
        </option>
      ))}
    </Select>
  )
}

export const personChoice = ({id, name}: {id: string; name: string}): Choice => ({
  value: id,
  title: name,
})
export const slugChoice = ({slug, label}: Named): Choice => ({value: slug, title: label})

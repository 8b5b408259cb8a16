import {Select, Stack, Text} from '@sanity/ui'
import {type ReactNode, useId} from 'react'

interface SelectFieldProps {
  label: string
  options: readonly {slug: string; label: string}[]
  value: string | undefined
  onChange: (slug: string) => void
}

export function SelectField({label, options, value, onChange}: SelectFieldProps): ReactNode {
  const id = useId()
  return (
    <Stack gap={3}>
      <Text as="label" htmlFor={id} size={1} weight="medium">
        {label}
      </Text>
      <Select
        fontSize={1}
        id={id}
        onChange={(event) => onChange(event.currentTarget.value)}
        value={value}
      >
        {options.map((option) => (
          <option key={option.slug} value={option.slug}>
            {option.label}
          </option>
        ))}
      </Select>
    </Stack>
  )
}

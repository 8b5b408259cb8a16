import {Stack, Text, TextInput} from '@sanity/ui'
import {type ReactNode, useId} from 'react'

import {Hint} from '../../react/small'

interface DayFieldProps {
  label: string
  hint?: string
  /** Empty until all of a day that exists has been entered. */
  value: string
  onChange: (value: string) => void
}

export function DayField({label, hint, onChange, ...input}: DayFieldProps): ReactNode {
  const id = useId()
  return (
    <Stack gap={3}>
      <Text as="label" htmlFor={id} size={1} weight="medium">
        {label}
      </Text>
      {hint && <Hint id={`${id}-hint`}>{hint}</Hint>}
      <TextInput
        {...input}
        aria-describedby={hint && `${id}-hint`}
        fontSize={1}
        id={id}
        max="9999-12-31"
        onChange={(event) => onChange(event.currentTarget.value)}
        type="date"
      />
    </Stack>
  )
}

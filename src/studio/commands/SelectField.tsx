import {Stack, Text} from '@sanity/ui'
import {type ReactNode, useId} from 'react'

import {type Choice, SmallSelect} from '../../react/small'

interface SelectFieldProps {
  label: string
  choices: readonly Choice[]
  value: string | undefined
  onChange: (value: string) => void
}

export function SelectField({label, ...select}: SelectFieldProps): ReactNode {
  const id = useId()
  return (
    <Stack gap={3}>
      <Text as="label" htmlFor={id} size={1} weight="medium">
        {label}
      </Text>
      <SmallSelect {...select} id={id} padding={3} />
    </Stack>
  )
}

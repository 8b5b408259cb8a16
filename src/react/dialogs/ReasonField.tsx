import {Stack, Text, TextArea} from '@sanity/ui'
import {type ReactNode, useContext, useId} from 'react'

import {BesideReason} from './BesideReason'

interface ReasonFieldProps {
  label: string
  hint: string
  value: string
  onChange: (value: string) => void
}

/** It has no `maxLength`: that would silently cut a paste, and the engine names the limit. */
export function ReasonField({label, hint, value, onChange}: ReasonFieldProps): ReactNode {
  const id = useId()
  const beside = useContext(BesideReason)
  return (
    <Stack gap={3}>
      <Text as="label" htmlFor={id} size={1} weight="medium">
        {label}
      </Text>
      <TextArea
        aria-describedby={`${id}-hint`}
        fontSize={1}
        id={id}
        onChange={(event) => onChange(event.currentTarget.value)}
        rows={3}
        value={value}
      />
      <Text id={`${id}-hint`} muted size={1}>
        {hint}
      </Text>
      {beside}
    </Stack>
  )
}

import {Stack, Text, TextInput} from '@sanity/ui'
import type {ReactNode} from 'react'

import {useText} from '../i18n/translate'
import {REPORT_STRINGS} from './reportStrings'

export interface Days {
  readonly first?: string
  readonly last?: string
}

/** Whole days in the reader's time zone, the last one included. */
export function periodOf({first, last}: Days): {from?: number; to?: number} {
  const [from, to] = [Date.parse(`${first}T00:00`), Date.parse(`${last}T23:59:59.999`) + 1]
  return {from: first ? from || undefined : undefined, to: last ? to || undefined : undefined}
}

export function isBackwards({first, last}: Days): boolean {
  return Boolean(first && last && last < first)
}

export function PeriodFields({
  days,
  onChange,
}: {
  days: Days
  onChange: (days: Days) => void
}): ReactNode {
  const text = useText(REPORT_STRINGS)
  const day = (name: keyof Days, label: string): ReactNode => (
    <Stack as="label" gap={2} style={{flex: '1 1 130px'}}>
      <Text size={1}>{label}</Text>
      <TextInput
        fontSize={1}
        max="9999-12-31"
        onChange={(event) => onChange({...days, [name]: event.currentTarget.value})}
        padding={2}
        type="date"
        value={days[name] ?? ''}
      />
    </Stack>
  )
  return (
    <>
      {day('first', text('insights.from'))}
      {day('last', text('insights.until'))}
    </>
  )
}

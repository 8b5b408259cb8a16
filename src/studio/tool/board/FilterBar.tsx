import {Icon} from '@sanity/icons'
import {Box, Checkbox, Flex, Text, TextInput} from '@sanity/ui'
import {type ReactNode, useEffect, useEffectEvent, useState} from 'react'

import {personChoice, SmallSelect} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {usePeople} from '../../people/usePeople'
import {TOOL_STRINGS} from '../strings'
import type {Filters} from '../useToolState'

const TYPING_PAUSE_MS = 250

interface FilterBarProps {
  filters: Filters
  onChange: (change: Filters) => void
}

export function FilterBar({filters, onChange}: FilterBarProps): ReactNode {
  const text = useText(TOOL_STRINGS)
  const {value: people = []} = usePeople()
  return (
    <Flex align="center" gap={3} justify="flex-end" style={{flex: '1 1 360px'}}>
      <Box style={{flex: '0 1 200px'}}>
        <Search filters={filters} onChange={onChange} />
      </Box>
      <Box style={{flex: '0 1 160px'}}>
        <SmallSelect
          aria-label={text('board.assignee')}
          choices={[{value: '', title: text('board.anyone')}, ...people.map(personChoice)]}
          onChange={(assignee) => onChange({assignee})}
          value={filters.assignee ?? ''}
        />
      </Box>
      <Flex align="center" as="label" flex="none" gap={2}>
        <Checkbox
          checked={Boolean(filters.overdue)}
          onChange={() => onChange({overdue: filters.overdue ? '' : 'true'})}
        />
        <Text size={1}>{text('card.overdue')}</Text>
      </Flex>
    </Flex>
  )
}

function Search({filters: {search = ''}, onChange}: FilterBarProps): ReactNode {
  const text = useText(TOOL_STRINGS)
  /** What is typed, until the URL has it. */
  const [typed, setTyped] = useState<string>()
  if (typed === search) setTyped(undefined)

  const submit = useEffectEvent((value: string) => onChange({search: value}))
  useEffect(() => {
    if (typed === undefined) return undefined
    const timer = setTimeout(() => submit(typed), TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [typed])

  return (
    <TextInput
      aria-label={text('board.search')}
      fontSize={1}
      icon={<Icon aria-hidden symbol="search" />}
      onChange={(event) => setTyped(event.currentTarget.value)}
      padding={2}
      placeholder={text('board.search')}
      value={typed ?? search}
    />
  )
}

import {Icon} from '@sanity/icons'
import {Box, Checkbox, Flex, Text, TextInput} from '@sanity/ui'
import {type ReactNode, useEffect, useEffectEvent, useState} from 'react'

import {personChoice, SmallSelect} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {usePeople} from '../../people/usePeople'
import {typeTitleOf} from '../../workspace/scope'
import {usePluginWorkspace} from '../../workspace/workspace'
import {TOOL_STRINGS} from '../strings'
import type {Filters} from '../useToolState'

const TYPING_PAUSE_MS = 250

interface FilterBarProps {
  filters: Filters
  onChange: (change: Filters) => void
}

export function FilterBar({
  filters,
  onChange,
  types,
}: FilterBarProps & {types: readonly string[]}): ReactNode {
  const workspace = usePluginWorkspace()
  const text = useText(TOOL_STRINGS)
  const {value: people = []} = usePeople()
  return (
    <Flex
      align="center"
      gap={3}
      justify="flex-end"
      style={{flex: '1 1 360px'}}
      wrap={types.length > 1 ? 'wrap' : undefined}
    >
      <Box style={{flex: '1 1 140px', maxWidth: 200}}>
        <Search filters={filters} onChange={onChange} />
      </Box>
      {types.length > 1 && (
        <Box style={{flex: '1 1 120px', maxWidth: 160}}>
          <SmallSelect
            aria-label={text('board.type')}
            choices={[
              {value: '', title: text('board.any-type')},
              ...types.map((value) => ({value, title: typeTitleOf(workspace, value)})),
            ]}
            onChange={(type) => onChange({type})}
            value={types.find((type) => type === filters.type) ?? ''}
          />
        </Box>
      )}
      <Box style={{flex: '1 1 120px', maxWidth: 160}}>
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

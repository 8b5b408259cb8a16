import {Stack, TextInput} from '@sanity/ui'
import {type ReactNode, useMemo, useState} from 'react'
import {switchMap, timer} from 'rxjs'

import {type Choice, Hint, SmallSelect} from '../../../../react/small'
import {type Clause, COMPARISONS} from '../../../conditions/groq'
import {fetchCandidates, MOST_CANDIDATES} from '../../../conditions/referred'
import type {TestableField} from '../../../conditions/testableFields'
import {useTitles} from '../../../conditions/useConditionWords'
import {wordFailure} from '../../../i18n/refusals'
import {useText, useTranslate} from '../../../i18n/translate'
import {Feed, load, useFeed} from '../../../workspace/feed'
import {usePluginWorkspace} from '../../../workspace/workspace'
import {AUTHORING_STRINGS} from '../strings'
import {BUILDER_STRINGS} from './strings'

interface ValueProps {
  clause: Clause
  field: TestableField
  readOnly: boolean
  onChange: (value: Clause['value']) => void
}

const INPUTS = {
  text: {type: 'text'},
  number: {type: 'number', step: 'any'},
  day: {type: 'date', max: '9999-12-31'},
} as const

const SEARCH_PAUSE_MS = 250

export function ValueInput(props: ValueProps): ReactNode {
  const {choices, refersTo} = props.field
  if (refersTo) return <DocumentValue {...props} types={refersTo} />
  return choices ? <ListedValue {...props} choices={choices} /> : <TypedValue {...props} />
}

function TypedValue({clause, readOnly, onChange}: ValueProps): ReactNode {
  const text = useText(BUILDER_STRINGS)
  const {takes = 'text'} = COMPARISONS[clause.comparison]
  // The form hands a change back a moment later, and a number's text may be no number yet.
  const [typed, setTyped] = useState<string>()
  return (
    <TextInput
      {...INPUTS[takes]}
      aria-label={text('builder.value')}
      fontSize={1}
      onBlur={() => setTyped(undefined)}
      onChange={({currentTarget: {value}}) => {
        setTyped(value)
        onChange(value === '' ? undefined : takes === 'number' ? Number(value) : value)
      }}
      padding={2}
      readOnly={readOnly}
      value={typed ?? clause.value ?? ''}
    />
  )
}

function ListedValue(props: ValueProps & {choices: readonly Choice[]}): ReactNode {
  const {clause, choices, readOnly, onChange} = props
  const text = useText(BUILDER_STRINGS)
  const authoringText = useText(AUTHORING_STRINGS)
  const value = String(clause.value ?? '')
  return (
    <SmallSelect
      aria-label={text('builder.value')}
      choices={choices}
      disabled={readOnly}
      onChange={onChange}
      value={value}
    >
      {choices.every((choice) => choice.value !== value) && (
        <option value={value}>
          {value ? authoringText('author.unknown-choice', {value}) : text('builder.choose-value')}
        </option>
      )}
    </SmallSelect>
  )
}

function DocumentValue({types, ...props}: ValueProps & {types: readonly string[]}): ReactNode {
  const text = useText(BUILDER_STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const [search, setSearch] = useState<string>()
  const feed = useMemo(() => {
    const candidates = load(() => fetchCandidates(workspace.client, types, search?.trim() ?? ''))
    return new Feed(timer(search ? SEARCH_PAUSE_MS : 0).pipe(switchMap(() => candidates)), 0)
  }, [search, types, workspace])
  const found = useFeed(feed)

  const id = String(props.clause.value ?? '')
  const titles = useTitles([id])
  const title = titles ? titles.get(id) : id
  const candidates = found.value ?? []
  const isListed = !title || candidates.some(({value}) => value === id)
  return (
    <Stack gap={2}>
      {(search !== undefined || candidates.length === MOST_CANDIDATES) && (
        <TextInput
          aria-label={text('builder.search')}
          fontSize={1}
          onChange={({currentTarget: {value}}) => setSearch(value)}
          padding={2}
          placeholder={text('builder.search')}
          value={search ?? ''}
        />
      )}
      <ListedValue
        {...props}
        choices={isListed ? candidates : [{value: id, title}, ...candidates]}
      />
      {found.state === 'failed' && (
        <Hint>{text('builder.search-failed', {failure: wordFailure(translate, found.error)})}</Hint>
      )}
    </Stack>
  )
}

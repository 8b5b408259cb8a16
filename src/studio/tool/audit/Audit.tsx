import {Container, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useMemo, useState} from 'react'
import {IntentLink} from 'sanity/router'

import type {Workflow} from '../../../engine/definition/workflow'
import {DAY_MS} from '../../../engine/questions/deadline'
import {Notice} from '../../../react/Notice'
import {type Choice, Hint, personChoice, SmallButton, SmallSelect} from '../../../react/small'
import {COPY_EVENTS} from '../../../store/record/record'
import type {DocumentEntries} from '../../../store/record/searchRecords'
import {ReleaseBadge} from '../../audit/Entries'
import {EntryRow} from '../../audit/EntryRow'
import {ExportButtons} from '../../audit/export/ExportButtons'
import {AUDIT_STRINGS} from '../../audit/strings'
import {useText} from '../../i18n/translate'
import {usePeople} from '../../people/usePeople'
import {isBackwards, PeriodFields, periodOf} from '../Period'
import {TOOL_STRINGS} from '../strings'
import {useToolState} from '../useToolState'
import {Waiting} from '../Waiting'
import {useRecords} from './useRecords'

const STRINGS = {...TOOL_STRINGS, ...AUDIT_STRINGS}
const PAGE = 50
const FIRST_DAYS = 30
const SOUGHT = [
  'approve',
  'confirm',
  ...COPY_EVENTS,
  'move',
  'requestChanges',
  'withdraw',
  'withdrawApproval',
  'bypass',
  'acknowledge',
  'requestUnpublishing',
  'migrate',
  'override',
  'overwrite',
  'restart',
  'assign',
  'replace',
] as const

/** Searches every record, those of deleted documents too. */
export function Audit({workflows}: {workflows: readonly Workflow[]}): ReactNode {
  const text = useText(STRINGS)
  const [state, update] = useToolState()
  const [monthAgo] = useState(() =>
    new Date(Date.now() - FIRST_DAYS * DAY_MS).toLocaleDateString('sv'),
  )
  const {person, event, of, last} = state
  const first = state.first === 'any' ? undefined : (state.first ?? monthAgo)
  const search = useMemo(
    () => ({userId: person, event, workflowId: of, ...periodOf({first, last})}),
    [event, first, last, of, person],
  )
  const [found, progress] = useRecords(search)
  const {value: people = []} = usePeople()
  const unrecorded = workflows.filter(({keepRecord}) => !keepRecord).map(({title}) => title)

  const choice = (name: 'person' | 'event' | 'of', choices: readonly Choice[]): ReactNode => (
    <Stack as="label" gap={2} style={{flex: '1 1 130px'}}>
      <Text size={1}>{text(`search.${name}`)}</Text>
      <SmallSelect
        choices={[{value: '', title: text('search.any')}, ...choices]}
        onChange={(value) => update({[name]: value})}
        value={state[name] ?? ''}
      />
    </Stack>
  )
  return (
    <Container width={2}>
      <Stack gap={4} padding={4}>
        <Flex gap={3} wrap="wrap">
          {choice('person', people.map(personChoice))}
          {choice(
            'event',
            SOUGHT.map((value) => ({value, title: text(`search.event.${value}`)})),
          )}
          {choice(
            'of',
            workflows.map(({id, title}) => ({value: id, title})),
          )}
          <PeriodFields
            days={{first, last}}
            onChange={(days) => update({...days, first: days.first || 'any'})}
          />
        </Flex>
        {isBackwards({first, last}) && <Notice title={text('insights.backwards')} tone="caution" />}
        {unrecorded.length > 0 && (
          <Hint>{text('search.unrecorded', {workflows: unrecorded.join(', ')})}</Hint>
        )}
        <Waiting loaded={found} progress={progress} />
        {found.value && <Results documents={found.value} />}
      </Stack>
    </Container>
  )
}

function Results({documents}: {documents: readonly DocumentEntries[]}): ReactNode {
  const text = useText(STRINGS)
  const [count, setCount] = useState(PAGE)
  const rows = useMemo(
    () =>
      documents
        .flatMap((document) =>
          document.entries.map((entry) => ({
            document,
            entry,
            time: Date.parse(entry.completedAt) || 0,
          })),
        )
        .sort((a, b) => a.time - b.time)
        .reverse(),
    [documents],
  )
  return (
    <>
      <Flex align="center" gap={2} justify="space-between" wrap="wrap">
        <Text as="output" size={1} weight="medium">
          {text('search.found', {count: rows.length})}
        </Text>
        <ExportButtons disabled={rows.length === 0} load={async () => documents} name="search" />
      </Flex>
      <Stack as="ol" gap={5}>
        {rows.slice(0, count).map(({document: {id, type, title = id}, entry}) => (
          <EntryRow entry={entry} key={`${id} ${entry._key}`}>
            <Flex align="center" gap={2}>
              <Text size={1}>
                <IntentLink
                  intent="edit"
                  params={{id, type, mode: 'structure', inspect: 'workflow-audit'}}
                >
                  {title}
                </IntentLink>
              </Text>
              {entry.release && <ReleaseBadge release={entry.release} />}
            </Flex>
          </EntryRow>
        ))}
      </Stack>
      {rows.length > count && (
        <SmallButton onClick={() => setCount(count + PAGE)} text={text('inbox.more')} />
      )}
    </>
  )
}

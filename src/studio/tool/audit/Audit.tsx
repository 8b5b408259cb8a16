import {Container, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useCallback, useState} from 'react'
import {IntentLink} from 'sanity/router'

import {guestsOf, isGuest} from '../../../engine/definition/roles'
import type {Workflow} from '../../../engine/definition/workflow'
import {DAY_MS} from '../../../engine/time/days'
import {Notice} from '../../../react/Notice'
import {type Choice, Hint, personChoice, SmallButton, SmallSelect} from '../../../react/small'
import type {Progress} from '../../../store/api/paging'
import {SANITY_ITSELF} from '../../../store/people/people'
import {COPY_EVENTS} from '../../../store/record/record'
import {type DocumentEntries, scan, type Scanning} from '../../../store/record/scan'
import {ReleaseBadge} from '../../audit/Entries'
import {EntryRow} from '../../audit/EntryRow'
import {ExportButtons} from '../../audit/export/ExportButtons'
import {AUDIT_STRINGS} from '../../audit/strings'
import {useText} from '../../i18n/translate'
import {usePeople} from '../../people/usePeople'
import {usePluginWorkspace} from '../../workspace/workspace'
import {isBackwards, PeriodFields, periodOf} from '../Period'
import {REPORT_STRINGS} from '../reportStrings'
import {useScan} from '../useScan'
import {useToolState} from '../useToolState'
import {ProgressBar, Waiting} from '../Waiting'
import {findNewest, type Found, MOST_LISTED} from './findNewest'

const STRINGS = {...REPORT_STRINGS, ...AUDIT_STRINGS}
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
  'setDeadline',
  'replace',
] as const

/** Searches all that has happened, to deleted documents too, and exports it. */
export function Audit({workflows}: {workflows: readonly Workflow[]}): ReactNode {
  const text = useText(STRINGS)
  const [state, update] = useToolState()
  const [monthAgo] = useState(() =>
    new Date(Date.now() - FIRST_DAYS * DAY_MS).toLocaleDateString('sv'),
  )
  const {person, event, of, last} = state
  const first = state.first === 'any' ? undefined : (state.first ?? monthAgo)
  const {client} = usePluginWorkspace()
  // A list that is made anew on each render must not set off a new search.
  const types = workflows
    .filter(({id}) => !of || id === of)
    .flatMap((workflow) => workflow.types)
    .join()
  const read = useCallback(
    (scanning: Scanning) => {
      const search = {userId: person, event, workflowId: of, ...periodOf({first, last})}
      return scan(client, {...search, types: types.split(',')}, scanning)
    },
    [client, event, first, last, of, person, types],
  )
  const [found, progress] = useScan(useCallback((scanning) => findNewest(read(scanning)), [read]))
  const people = usePeopleChoices(workflows, found.value?.people, person)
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
          {choice('person', people)}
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
          <Hint>{text('search.unrecorded', {workflows: {all: unrecorded}})}</Hint>
        )}
        <Waiting loaded={found} progress={progress} />
        {found.value && <Results found={found.value} read={read} />}
      </Stack>
    </Container>
  )
}

/** The members, and after them the guests and all others whom the search has met. */
function usePeopleChoices(
  workflows: readonly Workflow[],
  met: Found['people'] | undefined,
  chosen: string | undefined,
): Choice[] {
  const text = useText(STRINGS)
  const {value: members = []} = usePeople()
  const others = new Map<string, string | undefined>([
    ...(chosen ? [[chosen, undefined] as const] : []),
    ...workflows.flatMap(guestsOf).map(({id, name}) => [id, name] as const),
  ])
  for (const [id, name] of met ?? []) others.set(id, name ?? others.get(id))
  const titleOf = (id: string, name = id): string => {
    if (id === SANITY_ITSELF.id) return SANITY_ITSELF.name
    return text(isGuest({id}) ? 'search.guest' : 'search.left', {name})
  }
  return [
    ...members.map(personChoice),
    ...[...others]
      .filter(([id]) => id !== '' && members.every((member) => member.id !== id))
      .map(([id, name]) => ({value: id, title: titleOf(id, name)}))
      .sort((a, b) => a.title.localeCompare(b.title)),
  ]
}

function Results({
  found: {count: total, newest: rows},
  read,
}: {
  found: Found
  read: (scanning: Scanning) => AsyncIterable<DocumentEntries[]>
}): ReactNode {
  const text = useText(STRINGS)
  const [count, setCount] = useState(PAGE)
  const [progress, onProgress] = useState<Progress>()
  async function* readAll(): AsyncGenerator<DocumentEntries[]> {
    try {
      yield* read({onProgress})
    } finally {
      onProgress(undefined)
    }
  }
  return (
    <>
      <Flex align="center" gap={2} justify="space-between" wrap="wrap">
        <Text as="output" size={1} weight="medium">
          {text('search.found', {count: total})}
        </Text>
        <ExportButtons disabled={total === 0} name="search" read={readAll} />
      </Flex>
      {progress && <ProgressBar {...progress} />}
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
        <SmallButton onClick={() => setCount(count + PAGE)} text={text('search.more')} />
      )}
      {count >= MOST_LISTED && total > MOST_LISTED && (
        <Hint>{text('search.newest', {most: MOST_LISTED})}</Hint>
      )}
    </>
  )
}

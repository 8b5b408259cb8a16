import {Badge, Container, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useCallback, useMemo, useState} from 'react'

import {coveredBy} from '../../../engine/definition/absence'
import {typesOf} from '../../../engine/definition/vocabulary'
import type {Actor} from '../../../engine/definition/roles'
import type {Definitions} from '../../../engine/lookUp'
import type {WorkList} from '../../../engine/questions/myWork'
import {Hint, SmallButton} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {usePresence} from '../../people/usePresence'
import {workflowsIn} from '../../workspace/scope'
import {useActor} from '../../workspace/useActor'
import {usePluginWorkspace} from '../../workspace/workspace'
import type {Card} from '../card'
import {SelectionBar} from '../SelectionBar'
import {TOOL_STRINGS} from '../strings'
import {useCardQueue} from '../useCardQueue'
import {useChanges, useWatchedQuery} from '../useWatchedQuery'
import {Waiting} from '../Waiting'
import {Away} from './Away'
import {fetchInbox} from './fetchInbox'
import {CheckRow, DocumentRow, TaskRow} from './rows'
import {INBOX_STRINGS} from './strings'
import {useOwnChecks} from './useOwnChecks'

const STRINGS = {...TOOL_STRINGS, ...INBOX_STRINGS}
const PAGE = 20

const isSame = (a: Card, b: Card): boolean => a.documentId === b.documentId

/** What waits for the current user, across all workflows. */
export function Inbox({definitions}: {definitions: Definitions}): ReactNode {
  const text = useText(STRINGS)
  const workspace = usePluginWorkspace()
  const actor = useActor()
  const queue = useCardQueue()
  const [selected, setSelected] = useState<readonly Card[]>([])
  const without = (card: Card): Card[] => selected.filter((one) => !isSame(one, card))
  const toggle = (card: Card): void => {
    const others = without(card)
    setSelected(others.length < selected.length ? others : [...selected, card])
  }

  const workflows = useMemo(() => workflowsIn(workspace, definitions), [definitions, workspace])
  const people = usePeopleIfAway()
  const covered = useMemo(() => coveredBy(actor.id, people), [actor.id, people])
  const inbox = useWatchedQuery(
    useChanges(typesOf(workflows), true),
    useCallback(
      () => fetchInbox({workspace, definitions, workflows, actor, covered, people}),
      [actor, covered, definitions, people, workflows, workspace],
    ),
  )
  const {items = [], tasks = []} = inbox.value ?? {}
  const due = useOwnChecks(definitions, workflows)
  const {checks = [], total = 0, hasMore} = due.value ?? {}
  const more = total - checks.length

  const list = (name: WorkList): ReactNode => (
    <Group title={text(`inbox.${name}`)}>
      {items
        .filter((item) => item.list === name)
        .map(({card, forIds}) => (
          <DocumentRow
            card={card}
            forIds={forIds}
            isBusy={queue.isBusy(card)}
            key={card.documentId}
            isSelected={selected.some((one) => isSame(one, card))}
            onCommand={(seen, command) => {
              setSelected(without(seen))
              queue.ask(seen, command)
            }}
            onRead={(seen) =>
              setSelected((all) => all.map((one) => (isSame(one, seen) ? seen : one)))
            }
            onSelect={toggle}
            list={name}
          />
        ))}
    </Group>
  )
  return (
    <Container width={2}>
      <Waiting loaded={inbox.state === 'ready' && due.state === 'failed' ? due : inbox} />
      <Stack gap={5} padding={4}>
        <Away covered={covered} />
        {list('unreviewed')}
        {list('take-down')}
        {list('stuck')}
        {list('approval')}
        {list('confirm')}
        {list('move')}
        {list('sent-back')}
        {list('publish')}
        <Group title={text('inbox.tasks')}>
          {tasks.map((task) => (
            <TaskRow key={task.key} task={task} />
          ))}
        </Group>
        {list('assigned')}
        <Group
          note={
            more > 0
              ? text(hasMore ? 'inbox.checks-at-least' : 'inbox.checks-more', {count: more})
              : undefined
          }
          title={text('inbox.checks')}
        >
          {checks.map((check) => (
            <CheckRow check={check} key={`${check.id} ${check.checkedAt}`} />
          ))}
        </Group>
        {list('submitted')}
        {inbox.value && due.value && items.length + tasks.length + total === 0 && (
          <Text align="center" muted size={1}>
            {text('inbox.empty')}
          </Text>
        )}
      </Stack>
      <SelectionBar cards={selected} onClear={() => setSelected([])} />
      {queue.dialogs}
    </Container>
  )
}

/** Nobody, unless someone has an absence. It stays the same list for as long as the same people are away. */
function usePeopleIfAway(): readonly Actor[] {
  const {people} = usePresence()
  const [kept, keep] = useState(people)
  if (JSON.stringify(kept) !== JSON.stringify(people)) keep(people)
  return kept
}

function Group({
  title,
  note,
  children: rows,
}: {
  title: string
  note?: string
  children: readonly ReactNode[]
}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const [shown, setShown] = useState(PAGE)
  if (rows.length === 0) return null
  return (
    <Stack aria-label={title} as="section" gap={3}>
      <Flex align="center" gap={2}>
        <Text as="h2" size={1} weight="semibold">
          {title}
        </Text>
        <Badge paddingX={2}>{rows.length}</Badge>
      </Flex>
      <Stack as="ul" gap={2}>
        {rows.slice(0, shown)}
      </Stack>
      {rows.length > shown && (
        <SmallButton onClick={() => setShown(shown + PAGE)} text={text('inbox.more')} />
      )}
      {note && <Hint>{note}</Hint>}
    </Stack>
  )
}

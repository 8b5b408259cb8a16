import {Badge, Container, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useCallback, useMemo, useState} from 'react'

import type {Definitions} from '../../../engine/lookUp'
import type {WorkList} from '../../../engine/questions/myWork'
import {SmallButton} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {workflowsIn} from '../../workspace/scope'
import {useActor} from '../../workspace/useLookup'
import {usePluginWorkspace} from '../../workspace/workspace'
import type {Card} from '../card'
import {SelectionBar} from '../SelectionBar'
import {TOOL_STRINGS} from '../strings'
import {useCardQueue} from '../useCardQueue'
import {useBundles, useChanges, useWatchedQuery} from '../useWatchedQuery'
import {Waiting} from '../Waiting'
import {fetchInbox} from './fetchInbox'
import {DocumentRow, TaskRow} from './rows'

const PAGE = 20

/** What waits for the current user, across all workflows. */
export function Inbox({definitions}: {definitions: Definitions}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const workspace = usePluginWorkspace()
  const actor = useActor()
  const bundles = useBundles()
  const queue = useCardQueue()
  const [selected, setSelected] = useState<readonly Card[]>([])
  const without = (card: Card): Card[] => selected.filter(({id}) => id !== card.id)
  const toggle = (card: Card): void => {
    const others = without(card)
    setSelected(others.length < selected.length ? others : [...selected, card])
  }

  const workflows = useMemo(() => workflowsIn(workspace, definitions), [definitions, workspace])
  const inbox = useWatchedQuery(
    useChanges(
      workflows.map(({documentType}) => documentType),
      true,
    ),
    useCallback(
      () => fetchInbox({workspace, definitions, workflows, actor, bundles}),
      [actor, bundles, definitions, workflows, workspace],
    ),
  )
  const {items = [], tasks = []} = inbox.value ?? {}

  const list = (name: WorkList): ReactNode => (
    <Group title={text(`inbox.${name}`)}>
      {items
        .filter((item) => item.list === name)
        .map(({card}) => (
          <DocumentRow
            card={card}
            isBusy={queue.isBusy(card)}
            key={card.documentId}
            isSelected={selected.some(({id}) => id === card.id)}
            onCommand={(seen, command) => {
              setSelected(without(seen))
              queue.ask(seen, command)
            }}
            onRead={(seen) =>
              setSelected((all) => all.map((one) => (one.id === seen.id ? seen : one)))
            }
            onSelect={toggle}
            list={name}
          />
        ))}
    </Group>
  )
  return (
    <Container width={2}>
      <Waiting loaded={inbox} />
      <Stack gap={5} padding={4}>
        {list('unreviewed')}
        {list('take-down')}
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
        {list('submitted')}
        {inbox.value && items.length + tasks.length === 0 && (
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

function Group({
  title,
  children: rows,
}: {
  title: string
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
    </Stack>
  )
}

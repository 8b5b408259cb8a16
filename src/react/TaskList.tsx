import {Icon, type IconSymbol} from '@sanity/icons'
import {Badge, Box, Checkbox, Flex, Stack, Text} from '@sanity/ui'
import type {MouseEvent, ReactNode} from 'react'

import {Hint} from './small'
import {usePieceText} from './usePieceText'

/** A task of the current stage, as it is listed. */
export interface WorkflowTaskItem {
  id: string
  title: string
  state: 'done' | 'open' | 'missing' | 'unreadable'
  required?: boolean
  /** Already formatted for the reader. */
  due?: string
  isOverdue?: boolean
  /** Who has it: a name, or an avatar. */
  assignee?: ReactNode
  href?: string
  onOpen?: (event: MouseEvent<HTMLAnchorElement>) => void
  /** Makes the task a checklist item. */
  onTick?: (done: boolean) => void
}

const SYMBOLS: Record<WorkflowTaskItem['state'], IconSymbol> = {
  done: 'checkmark-circle',
  open: 'circle',
  missing: 'warning-outline',
  unreadable: 'error-outline',
}

export function TaskList({
  tasks,
  disabled,
}: {
  tasks: readonly WorkflowTaskItem[]
  disabled?: boolean
}): ReactNode {
  return (
    <Stack as="ul" gap={1}>
      {tasks.map((task) => (
        <TaskRow key={task.id} disabled={disabled} task={task} />
      ))}
    </Stack>
  )
}

function TaskRow({task, disabled}: {task: WorkflowTaskItem; disabled?: boolean}): ReactNode {
  const {title, state, required = true, due, isOverdue, assignee, href, onOpen, onTick} = task
  const text = usePieceText()
  const done = state === 'done'
  return (
    <Flex as="li" align="center" gap={3} style={{minHeight: 27}}>
      {onTick ? (
        <Checkbox
          aria-label={title}
          checked={done}
          disabled={disabled}
          onChange={() => onTick(!done)}
        />
      ) : (
        <Text muted={!done} size={2}>
          <Icon aria-label={text(`task.${state}`)} symbol={SYMBOLS[state]} />
        </Text>
      )}
      <Box flex={1} style={{overflowWrap: 'anywhere'}}>
        <Text muted={done} size={1}>
          {href ? (
            <a href={href} onClick={onOpen}>
              {title}
            </a>
          ) : (
            title
          )}
        </Text>
      </Box>
      {!required && <Badge paddingX={2}>{text('task.optional')}</Badge>}
      {(state === 'missing' || state === 'unreadable') && (
        <Badge paddingX={2} tone="caution">
          {text(`task.${state}`)}
        </Badge>
      )}
      {due && !done && <DueDate date={due} isOverdue={isOverdue} />}
      {assignee && (
        <Box flex="none">{typeof assignee === 'string' ? <Hint>{assignee}</Hint> : assignee}</Box>
      )}
    </Flex>
  )
}

export function DueDate({date, isOverdue}: {date: string; isOverdue?: boolean}): ReactNode {
  const text = usePieceText()
  if (!isOverdue) return <Hint>{text('task.due', {date})}</Hint>
  return (
    <Badge paddingX={2} tone="critical">
      {text('task.overdue', {date})}
    </Badge>
  )
}

import {Badge, Box, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {Guidance} from '../Guidance'
import {personChoice, SmallSelect} from '../small'
import {usePieceText} from '../usePieceText'
import {DialogBody, DialogFrame, type WorkflowDialogProps} from './DialogFrame'
import {ReasonField} from './ReasonField'

/** A task that the move will create. */
export interface WorkflowNewTask {
  title: string
  required?: boolean
  /** A user id. */
  assignee?: string
  /** Who may be picked. Without it, there is no picker. */
  candidates?: readonly {id: string; name: string}[]
}

export interface WorkflowTransitionConfirmDialogProps extends WorkflowDialogProps {
  stageLabel: string
  /** Portable Text. */
  guidance?: readonly unknown[]
  tasks?: readonly WorkflowNewTask[]
  /** In place of "Move to {stage}". */
  confirmLabel?: string
  /** `false` if the note will not be a comment on the tasks, so that the dialog does not say so. */
  commentsOnTasks?: boolean
  /** Shown above the guidance. */
  children?: ReactNode
  /** `assignees` holds the picks that differ from the suggestion, by the task's index. */
  onConfirm: (answer: {note: string; assignees: Record<number, string>}) => void
}

/** Confirms a move: shows the stage's guidance and tasks, and takes an optional note. */
export function WorkflowTransitionConfirmDialog(
  props: WorkflowTransitionConfirmDialogProps,
): ReactNode {
  const text = usePieceText()
  return (
    <DialogFrame
      onClose={props.onCancel}
      title={props.confirmLabel ?? text('move-to', {stage: props.stageLabel})}
    >
      <WorkflowTransitionConfirmDialogContent {...props} />
    </DialogFrame>
  )
}

/** The inside of `WorkflowTransitionConfirmDialog`, for a dialog of your own. */
export function WorkflowTransitionConfirmDialogContent(
  props: WorkflowTransitionConfirmDialogProps,
): ReactNode {
  const {stageLabel, guidance, tasks = [], confirmLabel, onConfirm} = props
  const text = usePieceText()
  const [note, setNote] = useState('')
  const [assignees, setAssignees] = useState<Record<number, string>>({})
  const label = confirmLabel ?? text('move-to', {stage: stageLabel})
  const commented = props.commentsOnTasks !== false && tasks.some(({candidates}) => candidates)

  return (
    <DialogBody {...props} confirm={{label, onClick: () => onConfirm({note, assignees})}}>
      {props.children}
      <Guidance blocks={guidance} />
      {tasks.length > 0 && (
        <Stack gap={3}>
          <Text size={1} weight="medium">
            {text('dialog.new-tasks')}
          </Text>
          <Stack as="ul" gap={2}>
            {tasks.map((task, index) => (
              <NewTaskRow
                key={index}
                onAssign={(userId) => setAssignees({...assignees, [index]: userId})}
                task={{...task, assignee: assignees[index] ?? task.assignee}}
                unassignable={!task.assignee}
              />
            ))}
          </Stack>
        </Stack>
      )}
      <ReasonField
        hint={text(commented ? 'dialog.note-hint-tasks' : 'dialog.note-hint')}
        label={text('dialog.note')}
        onChange={setNote}
        value={note}
      />
    </DialogBody>
  )
}

interface NewTaskRowProps {
  task: WorkflowNewTask
  /** A task whose role has an assignee always goes to someone. */
  unassignable: boolean
  onAssign: (userId: string) => void
}

function NewTaskRow({task, unassignable, onAssign}: NewTaskRowProps): ReactNode {
  const {title, required = true, assignee = '', candidates} = task
  const text = usePieceText()
  return (
    <Flex as="li" align="center" gap={3} style={{minHeight: 25}} wrap="wrap">
      <Box style={{flex: '1 1 140px'}}>
        <Text size={1}>{title}</Text>
      </Box>
      {!required && <Badge paddingX={2}>{text('task.optional')}</Badge>}
      {candidates && (
        <Box style={{width: 180}}>
          <SmallSelect
            aria-label={text('task.assignee', {task: title})}
            choices={candidates.map(personChoice)}
            onChange={onAssign}
            value={assignee}
          >
            {unassignable && <option value="">{text('task.unassigned')}</option>}
          </SmallSelect>
        </Box>
      )}
    </Flex>
  )
}

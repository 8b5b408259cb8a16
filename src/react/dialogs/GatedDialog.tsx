import {Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {TaskList, type WorkflowTaskItem} from '../TaskList'
import {usePieceText} from '../usePieceText'
import {DialogBody, DialogFrame, type WorkflowDialogProps} from './DialogFrame'
import {ReasonField} from './ReasonField'

export interface WorkflowTransitionGatedDialogProps extends WorkflowDialogProps {
  /** The stage whose tasks hold the gate shut. */
  stageLabel: string
  tasks: readonly WorkflowTaskItem[]
  /** In place of "Finish the tasks in {stage} first". */
  title?: string
  /** Shown above the tasks. */
  message?: string
  /** Shown below the tasks. */
  children?: ReactNode
  /** Offers to override the gate, with a reason. Leave it out for those who may not. */
  onOverride?: (reason: string) => void
}

/** Shows the tasks that hold a completion gate shut. */
export function WorkflowTransitionGatedDialog(
  props: WorkflowTransitionGatedDialogProps,
): ReactNode {
  const text = usePieceText()
  return (
    <DialogFrame
      onClose={props.onCancel}
      title={props.title ?? text('dialog.gated', {stage: props.stageLabel})}
    >
      <WorkflowTransitionGatedDialogContent {...props} />
    </DialogFrame>
  )
}

/** The inside of `WorkflowTransitionGatedDialog`, for a dialog of your own. */
export function WorkflowTransitionGatedDialogContent(
  props: WorkflowTransitionGatedDialogProps,
): ReactNode {
  const {tasks, message, children, onOverride} = props
  const text = usePieceText()
  const [reason, setReason] = useState('')
  const confirm = onOverride && {
    label: text('dialog.override'),
    tone: 'caution' as const,
    disabled: reason.trim() === '',
    onClick: () => onOverride(reason),
  }
  return (
    <DialogBody {...props} confirm={confirm}>
      {message && <Text size={1}>{message}</Text>}
      <TaskList disabled={props.busy} tasks={tasks} />
      {children}
      {onOverride && (
        <ReasonField
          hint={text('dialog.reason-hint')}
          label={text('dialog.override-reason')}
          onChange={setReason}
          value={reason}
        />
      )}
    </DialogBody>
  )
}

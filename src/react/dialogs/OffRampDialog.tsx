import {type ReactNode, useState} from 'react'

import {Guidance} from '../Guidance'
import {Notice} from '../Notice'
import {usePieceText} from '../usePieceText'
import {DialogBody, DialogFrame, type WorkflowDialogProps} from './DialogFrame'
import {ReasonField} from './ReasonField'

export interface WorkflowTransitionOffRampDialogProps extends WorkflowDialogProps {
  offRampLabel: string
  tone?: 'caution' | 'critical'
  /** Portable Text. */
  guidance?: readonly unknown[]
  /** Warns that the live copy will be removed. */
  unpublishes?: boolean
  /** What the reason field starts with. */
  initialReason?: string
  onConfirm: (reason: string) => void
  /** Shown above the reason field. */
  children?: ReactNode
}

/** Asks for the reason that an off-ramp requires. */
export function WorkflowTransitionOffRampDialog(
  props: WorkflowTransitionOffRampDialogProps,
): ReactNode {
  const text = usePieceText()
  return (
    <DialogFrame onClose={props.onCancel} title={text('move-to', {stage: props.offRampLabel})}>
      <WorkflowTransitionOffRampDialogContent {...props} />
    </DialogFrame>
  )
}

/** The inside of `WorkflowTransitionOffRampDialog`, for a dialog of your own. */
export function WorkflowTransitionOffRampDialogContent(
  props: WorkflowTransitionOffRampDialogProps,
): ReactNode {
  const {
    offRampLabel,
    tone = 'caution',
    guidance,
    unpublishes,
    initialReason = '',
    onConfirm,
  } = props
  const text = usePieceText()
  const [reason, setReason] = useState(initialReason)
  const confirm = {
    label: text('move-to', {stage: offRampLabel}),
    tone,
    disabled: reason.trim() === '',
    onClick: () => onConfirm(reason),
  }
  return (
    <DialogBody {...props} confirm={confirm}>
      <Guidance blocks={guidance} />
      {unpublishes && <Notice title={text('dialog.unpublishes')} tone="caution" />}
      {props.children}
      <ReasonField
        hint={text('dialog.reason-hint')}
        label={text('dialog.reason')}
        onChange={setReason}
        value={reason}
      />
    </DialogBody>
  )
}

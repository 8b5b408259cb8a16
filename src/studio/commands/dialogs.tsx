import {type ComponentProps, type ReactNode, useState} from 'react'

import {DialogBody, DialogFrame, type WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {ReasonField} from '../../react/dialogs/ReasonField'
import {useText} from '../i18n/translate'
import {COMMAND_STRINGS} from './strings'
type StudioDialogProps = ComponentProps<typeof DialogBody> & {title: string; zOffset?: number}

/** A dialog rather than a toast: what went wrong with a sign-off should not fade away unread. */
export function StudioDialog({title, zOffset, ...body}: StudioDialogProps): ReactNode {
  const close = useText(COMMAND_STRINGS)('command.close')
  return (
    <DialogFrame onClose={body.onCancel} title={title} zOffset={zOffset}>
      <DialogBody cancelLabel={body.confirm ? undefined : close} {...body} />
    </DialogFrame>
  )
}

interface ReasonDialogProps extends WorkflowDialogProps {
  title: string
  question: {label: string; hint: string}
  confirm: {label: string; tone?: 'caution' | 'critical'; disabled?: boolean}
  onConfirm: (reason: string) => void
  children?: ReactNode
}

/** For a command that takes a reason. */
export function ReasonDialog({
  question,
  confirm,
  onConfirm,
  children,
  ...props
}: ReasonDialogProps): ReactNode {
  const [reason, setReason] = useState('')
  const disabled = confirm.disabled || reason.trim() === ''
  return (
    <StudioDialog {...props} confirm={{...confirm, disabled, onClick: () => onConfirm(reason)}}>
      {children}
      <ReasonField {...question} onChange={setReason} value={reason} />
    </StudioDialog>
  )
}

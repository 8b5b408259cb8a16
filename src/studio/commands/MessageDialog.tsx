import {Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import {DialogBody, DialogFrame, type WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {useText} from '../i18n/translate'
import {COMMAND_STRINGS} from './strings'

interface MessageDialogProps extends WorkflowDialogProps {
  title: string
  message?: string
  action?: {label: string; onClick: () => void}
}

/** A dialog rather than a toast: what went wrong with a sign-off should not fade away unread. */
export function MessageDialog({title, message, action, ...state}: MessageDialogProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  return (
    <DialogFrame onClose={state.onCancel} title={title}>
      <DialogBody {...state} cancelLabel={text('command.close')} confirm={action}>
        {message && <Text size={1}>{message}</Text>}
      </DialogBody>
    </DialogFrame>
  )
}

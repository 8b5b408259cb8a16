import {Select, Stack, Text} from '@sanity/ui'
import {type ReactNode, useId, useState} from 'react'

import type {Stage} from '../../engine/definition/workflow'
import {DialogBody, DialogFrame, type WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {ReasonField} from '../../react/dialogs/ReasonField'
import {useText} from '../i18n/translate'
import {COMMAND_STRINGS} from './strings'

interface RequestChangesDialogProps extends WorkflowDialogProps {
  /** Those that the document can be sent back to. */
  stages: readonly Stage[]
  onConfirm: (answer: {reason: string; to?: string}) => void
}

export function RequestChangesDialog(props: RequestChangesDialogProps): ReactNode {
  const {stages, onConfirm, ...state} = props
  const text = useText(COMMAND_STRINGS)
  const id = useId()
  const [reason, setReason] = useState('')
  const [to, setTo] = useState(stages[0]?.slug)
  const confirm = {
    label: text('command.request-changes'),
    tone: 'caution' as const,
    disabled: reason.trim() === '',
    onClick: () => onConfirm({reason, to}),
  }
  return (
    <DialogFrame onClose={state.onCancel} title={confirm.label}>
      <DialogBody {...state} confirm={confirm}>
        <ReasonField
          hint={text('command.what-to-change-hint')}
          label={text('command.what-to-change')}
          onChange={setReason}
          value={reason}
        />
        {stages.length > 1 && (
          <Stack gap={3}>
            <Text as="label" htmlFor={id} size={1} weight="medium">
              {text('command.send-back-to')}
            </Text>
            <Select
              fontSize={1}
              id={id}
              onChange={(event) => setTo(event.currentTarget.value)}
              value={to}
            >
              {stages.map(({key, slug, label}) => (
                <option key={key} value={slug}>
                  {label}
                </option>
              ))}
            </Select>
          </Stack>
        )}
      </DialogBody>
    </DialogFrame>
  )
}

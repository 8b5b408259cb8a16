import {Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {describeLiveChange, liveChangeOf} from '../../engine/liveChanges'
import type {Situation} from '../../engine/situation'
import {DialogBody, DialogFrame, type WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {ReasonField} from '../../react/dialogs/ReasonField'
import {Notice} from '../../react/Notice'
import {withFieldTitles} from '../i18n/fieldTitles'
import {useText, useTranslate, wordRefusals} from '../i18n/translate'
import {documentTypeOf} from '../live/scope'
import {useLiveWorkspace} from '../live/workspace'
import {COMMAND_STRINGS} from './strings'

interface OverwriteDialogProps extends WorkflowDialogProps {
  situation: Situation
  onConfirm: (answer: {reason: string}) => void
}

export function OverwriteDialog({situation, onConfirm, ...state}: OverwriteDialogProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const type = documentTypeOf(useLiveWorkspace(), situation.document._type)
  const [reason, setReason] = useState('')
  const change = liveChangeOf(situation)
  const losses = withFieldTitles(type, change ? [describeLiveChange(change)] : [])
  const entries = change?.fields.length ? change.entries : 0
  const confirm = {
    label: text('command.overwrite-confirm'),
    tone: 'critical' as const,
    disabled: reason.trim() === '',
    onClick: () => onConfirm({reason}),
  }
  return (
    <DialogFrame onClose={state.onCancel} title={text('command.overwrite')}>
      <DialogBody {...state} confirm={confirm}>
        <Notice title={wordRefusals(translate, losses)} tone="caution" />
        {entries > 0 && (
          <Notice title={text('command.overwrite-drops', {count: entries})} tone="caution" />
        )}
        <Text muted size={1}>
          {text('command.overwrite-hint')}
        </Text>
        <ReasonField
          hint={text('command.overwrite-reason-hint')}
          label={text('command.overwrite-reason')}
          onChange={setReason}
          value={reason}
        />
      </DialogBody>
    </DialogFrame>
  )
}

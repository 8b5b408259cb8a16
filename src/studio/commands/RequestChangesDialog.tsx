import {type ReactNode, useState} from 'react'

import type {Stage} from '../../engine/definition/workflow'
import {beginsNewRound, obstacles} from '../../engine/nextStep'
import type {Actor} from '../../engine/roles'
import type {Situation} from '../../engine/situation'
import {DialogBody, DialogFrame, type WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {ReasonField} from '../../react/dialogs/ReasonField'
import {Notice} from '../../react/Notice'
import {useText, useTranslate, wordRefusals} from '../i18n/translate'
import {SelectField} from './SelectField'
import {COMMAND_STRINGS} from './strings'

interface RequestChangesDialogProps extends WorkflowDialogProps {
  situation: Situation
  actor: Actor
  /** Those that the document can be sent back to. */
  stages: readonly Stage[]
  onConfirm: (answer: {reason: string; to?: string}) => void
}

export function RequestChangesDialog(props: RequestChangesDialogProps): ReactNode {
  const {situation, actor, stages, onConfirm, ...state} = props
  const text = useText(COMMAND_STRINGS)
  const [reason, setReason] = useState('')
  const [to, setTo] = useState(stages[0]?.slug)
  const translate = useTranslate()
  const command = {type: 'requestChanges', to} as const
  const objection = wordRefusals(translate, obstacles(situation, command, actor))
  const confirm = {
    label: text('command.request-changes'),
    tone: 'caution' as const,
    disabled: reason.trim() === '' || objection !== '',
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
          <SelectField
            label={text('command.send-back-to')}
            onChange={setTo}
            options={stages}
            value={to}
          />
        )}
        {objection && <Notice title={objection} tone="caution" />}
        {beginsNewRound(situation, command, actor) && (
          <Notice
            title={text(to === stages[0]?.slug ? 'command.new-round' : 'command.new-round-yours')}
            tone="primary"
          />
        )}
      </DialogBody>
    </DialogFrame>
  )
}

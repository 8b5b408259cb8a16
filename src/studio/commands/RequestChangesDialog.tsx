import {type ReactNode, useState} from 'react'

import type {Stage} from '../../engine/definition/workflow'
import {beginsNewRound, makesSubmitter, obstacles} from '../../engine/questions/preview'
import type {Situation} from '../../engine/situation'
import type {WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {Notice} from '../../react/Notice'
import {slugChoice} from '../../react/small'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {CommentsNote} from '../review/CommentsNote'
import {useActor} from '../workspace/useActor'
import {ReasonDialog} from './dialogs'
import {SelectField} from './SelectField'
import {COMMAND_STRINGS} from './strings'

interface RequestChangesDialogProps extends WorkflowDialogProps {
  situation: Situation
  /** Those that the document can be sent back to. */
  stages: readonly Stage[]
  children?: ReactNode
  onConfirm: (answer: {reason: string; to?: string}) => void
}

export function RequestChangesDialog(props: RequestChangesDialogProps): ReactNode {
  const {situation, stages, onConfirm, children, ...state} = props
  const actor = useActor()
  const text = useText(COMMAND_STRINGS)
  const [to, setTo] = useState(stages[0]?.slug)
  const translate = useTranslate()
  const command = {type: 'requestChanges', to} as const
  const objection = wordRefusals(translate, obstacles(situation, command, actor))
  const label = text('command.request-changes')
  return (
    <ReasonDialog
      {...state}
      confirm={{label, tone: 'caution', disabled: objection !== ''}}
      onConfirm={(reason) => onConfirm({reason, to})}
      question={{label: text('command.what-to-change'), hint: text('command.what-to-change-hint')}}
      title={label}
    >
      {stages.length > 1 && (
        <SelectField
          label={text('command.send-back-to')}
          onChange={setTo}
          choices={stages.map(slugChoice)}
          value={to}
        />
      )}
      <CommentsNote comments={situation.facts.comments} />
      {objection && <Notice title={objection} tone="caution" />}
      {beginsNewRound(situation, command, actor) && (
        <Notice
          title={text(
            makesSubmitter(situation, command, actor)
              ? 'command.new-round-yours'
              : 'command.new-round',
          )}
          tone="primary"
        />
      )}
      {children}
    </ReasonDialog>
  )
}

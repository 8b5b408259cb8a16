import {type ReactNode, useState} from 'react'

import {liveChangeOf} from '../../engine/content/liveChanges'
import {describeLiveChange} from '../../engine/gates/liveCopy'
import type {Situation} from '../../engine/situation'
import type {WorkflowDialogProps} from '../../react/dialogs/DialogFrame'
import {Notice} from '../../react/Notice'
import {Hint, SmallButton} from '../../react/small'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {LazyChanges} from '../review/LazyChanges'
import {documentTypeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {ReasonDialog} from './dialogs'
import {COMMAND_STRINGS} from './strings'

interface OverwriteDialogProps extends WorkflowDialogProps {
  situation: Situation
  onConfirm: (answer: {reason: string}) => void
}

export function OverwriteDialog({situation, onConfirm, ...state}: OverwriteDialogProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const type = documentTypeOf(usePluginWorkspace(), situation.document._type)
  const [showsChanges, setShowsChanges] = useState(false)
  const change = liveChangeOf(situation)
  const losses = change ? [describeLiveChange(change)] : []
  const count = change?.fields.length && !situation.workflow.keepRecord ? change.entries : 0
  return (
    <ReasonDialog
      {...state}
      confirm={{label: text('command.overwrite-confirm'), tone: 'critical'}}
      onConfirm={(reason) => onConfirm({reason})}
      question={{
        label: text('command.overwrite-reason'),
        hint: text('command.overwrite-reason-hint'),
      }}
      title={text('command.overwrite')}
    >
      <Notice title={wordRefusals(translate, losses, type)} tone="caution" />
      {count > 0 && <Notice title={text('command.overwrite-drops', {count})} tone="caution" />}
      {showsChanges ? (
        <LazyChanges onlyLive situation={situation} />
      ) : (
        <SmallButton onClick={() => setShowsChanges(true)} text={text('command.show-changes')} />
      )}
      <Hint>{text('command.overwrite-hint')}</Hint>
    </ReasonDialog>
  )
}

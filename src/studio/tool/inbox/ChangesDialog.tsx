import {type ReactNode, useEffect, useEffectEvent, useState} from 'react'

import type {Command} from '../../../engine/commands/command'
import type {Situation} from '../../../engine/situation'
import {Notice} from '../../../react/Notice'
import {Hint, SmallButton} from '../../../react/small'
import {StudioDialog} from '../../commands/dialogs'
import {useDocumentLookup} from '../../commands/useDocumentLookup'
import {wordRefusals} from '../../i18n/refusals'
import {useText, useTranslate} from '../../i18n/translate'
import {LazyChanges} from '../../review/LazyChanges'
import type {Card} from '../card'
import {TOOL_STRINGS} from '../strings'

interface ChangesDialogProps {
  card: Card
  /** What the person can answer with. */
  command: {readonly type: 'approve' | 'confirm'}
  /** Is told which content is on screen. */
  onSeen: (fingerprint: string) => void
  onCommand: (command: Command) => void
  onClose: () => void
}

/** A row's changes, as they were when it opened. A later edit is not shown, and so is not approved. */
export function ChangesDialog({
  card,
  command,
  onSeen,
  onCommand,
  onClose,
}: ChangesDialogProps): ReactNode {
  const text = useText(TOOL_STRINGS)
  const translate = useTranslate()
  const lookup = useDocumentLookup(card)
  const [shown, setShown] = useState<Situation>()
  if (!shown && lookup?.situation) setShown(lookup.situation)
  const tell = useEffectEvent(onSeen)
  useEffect(() => shown && tell(shown.fingerprint()), [shown])

  const latest = lookup?.situation
  const isOutdated = shown && latest && latest.fingerprint() !== shown.fingerprint()
  return (
    <StudioDialog
      confirm={{
        label: text(command.type === 'approve' ? 'inbox.approve' : 'inbox.confirm-edits'),
        disabled: !shown || isOutdated,
        onClick: () => onCommand(command),
      }}
      error={lookup?.state === 'blocked' ? wordRefusals(translate, [lookup.refusal]) : undefined}
      onCancel={onClose}
      title={card.title}
    >
      {shown ? <LazyChanges situation={shown} /> : <Hint>{text('tool.loading')}</Hint>}
      {isOutdated && (
        <Notice
          action={<SmallButton onClick={() => setShown(latest)} text={text('inbox.show-latest')} />}
          title={text('inbox.outdated')}
          tone="caution"
        />
      )}
    </StudioDialog>
  )
}

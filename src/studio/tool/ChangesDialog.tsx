import {Card} from '@sanity/ui'
import {type ReactNode, useEffect, useEffectEvent, useState} from 'react'

import type {Situation} from '../../engine/situation'
import {Notice} from '../../react/Notice'
import {Hint, SmallButton} from '../../react/small'
import type {BulkItem} from '../commands/BulkDialog'
import {StudioDialog} from '../commands/dialogs'
import {useDocumentLookup} from '../commands/useDocumentLookup'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {CommentsNote} from '../review/CommentsNote'
import {LazyChanges} from '../review/LazyChanges'
import {TOOL_STRINGS} from './strings'

interface ChangesDialogProps {
  card: BulkItem
  /** What the person can answer with. */
  answer?: {readonly label: string; readonly onClick: () => void}
  /** Is told which content is on screen. */
  onSeen: (fingerprint: string) => void

  onClose: () => void
}

/** A row's changes, as they were when it opened. A later edit is not shown, and so is not approved. */
export function ChangesDialog({card, answer, onSeen, onClose}: ChangesDialogProps): ReactNode {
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
      confirm={answer && {...answer, disabled: !shown || isOutdated}}
      error={lookup?.state === 'blocked' ? wordRefusals(translate, [lookup.refusal]) : undefined}
      onCancel={onClose}
      title={card.title}
    >
      {isOutdated && (
        <Card radius={2} style={{position: 'sticky', top: 0, zIndex: 1}}>
          <Notice
            action={
              <SmallButton onClick={() => setShown(latest)} text={text('inbox.show-latest')} />
            }
            title={text('inbox.outdated')}
            tone="caution"
          />
        </Card>
      )}
      <CommentsNote comments={latest?.facts.comments} />
      {shown ? <LazyChanges situation={shown} /> : <Hint>{text('tool.loading')}</Hint>}
    </StudioDialog>
  )
}

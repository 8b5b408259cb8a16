import {Stack} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {titleOf} from '../../engine/content/title'
import type {Refusal} from '../../engine/refusal'
import {Notice} from '../../react/Notice'
import {SmallButton} from '../../react/small'
import {type RefusedDocument, RequestRefusedError} from '../../store/door/judgeRequest'
import {DocumentFlow} from '../commands/CommandFlow'
import {StudioDialog} from '../commands/dialogs'
import {wordFailure, wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Translated} from '../i18n/Translated'
import {documentTypeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {PutBackDialog, type PutBackQuestion} from './PutBackDialog'
import {DOOR_STRINGS} from './strings'

/** Above the dialogs of Studio's own, from which many of these requests come. */
const Z_OFFSET = 20_000

export type DoorNews =
  | {readonly kind: 'refused'; readonly error?: unknown; readonly refusal?: Refusal}
  | {readonly kind: 'clear'}
  | PutBackQuestion

export default function DoorDialog({
  news,
  onClose,
}: {
  news: DoorNews
  onClose: () => void
}): ReactNode {
  const text = useText(DOOR_STRINGS)
  const translate = useTranslate()
  if (news.kind === 'put-back')
    return <PutBackDialog {...news} onClose={onClose} zOffset={Z_OFFSET} />
  return (
    <Translated>
      <StudioDialog title={text(`door.${news.kind}`)} zOffset={Z_OFFSET} onCancel={onClose}>
        {news.kind === 'clear' ? (
          <Notice title={text('door.clear.message')} tone="primary" />
        ) : news.error instanceof RequestRefusedError ? (
          <Stack gap={3}>
            {news.error.documents.map((refused) => (
              <Refused {...refused} key={refused.document._id + refused.document._rev} />
            ))}
          </Stack>
        ) : (
          <Notice
            title={
              news.refusal
                ? wordRefusals(translate, [news.refusal])
                : wordFailure(translate, news.error)
            }
            tone="critical"
          />
        )}
      </StudioDialog>
    </Translated>
  )
}

function Refused({document, refusals}: RefusedDocument): ReactNode {
  const text = useText(DOOR_STRINGS)
  const translate = useTranslate()
  const type = documentTypeOf(usePluginWorkspace(), document._type)
  const title = titleOf(document) ?? document._id
  const [state, setState] = useState<'refused' | 'asking' | 'overwritten'>('refused')
  const remaining =
    state === 'overwritten' ? refusals.filter(({code}) => code !== 'live-changed') : refusals
  if (remaining.length === 0) {
    return <Notice quote={text('door.overwritten')} title={title} tone="primary" />
  }
  const overwrite = remaining.some(({code}) => code === 'live-changed') && (
    <SmallButton onClick={() => setState('asking')} text={text('door.overwrite')} />
  )
  return (
    <>
      <Notice
        action={overwrite}
        quote={wordRefusals(translate, remaining, type)}
        title={title}
        tone="caution"
      />
      {state === 'asking' && (
        <DocumentFlow
          command={{type: 'overwrite'}}
          target={{documentId: document._id, documentType: document._type}}
          onClose={(isDone) => setState(isDone ? 'overwritten' : 'refused')}
        />
      )}
    </>
  )
}

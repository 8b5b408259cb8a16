import {Button, Stack} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {type ContentDocument, titleOf} from '../../engine/document'
import {DialogBody, DialogFrame} from '../../react/dialogs/DialogFrame'
import {Notice} from '../../react/Notice'
import {type RefusedDocument, RequestRefusedError} from '../../store/screenActions'
import {slugOf} from '../commands/intent'
import {OrderFlow} from '../commands/OrderFlow'
import {COMMAND_STRINGS} from '../commands/strings'
import {useDocumentStanding} from '../commands/useDocumentStanding'
import {withFieldTitles} from '../i18n/fieldTitles'
import {useText, useTranslate, wordFailure, wordRefusals} from '../i18n/translate'
import {Translated} from '../i18n/Translated'
import {documentTypeOf} from '../live/scope'
import {useLiveWorkspace} from '../live/workspace'
import {DOOR_STRINGS} from './strings'

const STRINGS = {...COMMAND_STRINGS, ...DOOR_STRINGS}
/** Above the dialogs of Studio's own, from which many of these requests come. */
const Z_OFFSET = 20_000

export type DoorNews =
  {readonly kind: 'refused'; readonly error: unknown} | {readonly kind: 'clear' | 'missing'}

export default function DoorDialog({
  news,
  onClose,
}: {
  news: DoorNews
  onClose: () => void
}): ReactNode {
  const text = useText(STRINGS)
  const translate = useTranslate()
  return (
    <Translated>
      <DialogFrame onClose={onClose} title={text(`door.${news.kind}`)} zOffset={Z_OFFSET}>
        <DialogBody cancelLabel={text('command.close')} onCancel={onClose}>
          {news.kind !== 'refused' ? (
            <Notice
              title={text(`door.${news.kind}.message`)}
              tone={news.kind === 'clear' ? 'primary' : 'critical'}
            />
          ) : news.error instanceof RequestRefusedError ? (
            <Stack gap={3}>
              {news.error.documents.map((refused) => (
                <Refused {...refused} key={refused.document._id + refused.document._rev} />
              ))}
            </Stack>
          ) : (
            <Notice title={wordFailure(translate, news.error)} tone="critical" />
          )}
        </DialogBody>
      </DialogFrame>
    </Translated>
  )
}

function Refused({document, refusals}: RefusedDocument): ReactNode {
  const text = useText(STRINGS)
  const translate = useTranslate()
  const type = documentTypeOf(useLiveWorkspace(), document._type)
  const title = titleOf(document) ?? document._id
  const [state, setState] = useState<'refused' | 'asking' | 'overwritten'>('refused')
  const standing =
    state === 'overwritten' ? refusals.filter(({code}) => code !== 'live-changed') : refusals
  if (standing.length === 0) {
    return <Notice quote={text('door.overwritten')} title={title} tone="primary" />
  }
  const overwrite = standing.some(({code}) => code === 'live-changed') && (
    <Button
      fontSize={1}
      mode="ghost"
      onClick={() => setState('asking')}
      padding={2}
      text={text('door.overwrite')}
    />
  )
  return (
    <>
      <Notice
        action={overwrite}
        quote={wordRefusals(translate, withFieldTitles(type, standing))}
        title={title}
        tone="caution"
      />
      {state === 'asking' && (
        <OverwriteFlow
          document={document}
          onClose={(isDone) => setState(isDone ? 'overwritten' : 'refused')}
        />
      )}
    </>
  )
}

function OverwriteFlow(props: {
  document: ContentDocument
  onClose: (isDone?: boolean) => void
}): ReactNode {
  const target = {documentId: props.document._id, documentType: props.document._type}
  return (
    <OrderFlow
      onClose={props.onClose}
      orderFor={({situation}) => ({intent: {type: 'overwrite'}, seenSlug: slugOf(situation)})}
      standing={useDocumentStanding(target)}
      target={target}
    />
  )
}

import type {ReactNode} from 'react'

import type {ContentDocument} from '../../engine/content/document'
import {Notice} from '../../react/Notice'
import {SmallButton} from '../../react/small'
import {useText} from '../i18n/translate'
import {CHECK_STRINGS} from './checkStrings'
import {useAttempt} from './useAttempt'
import {useSend} from './useSend'

interface StillCorrectButtonProps {
  /** The revision that the person is shown. If the page has changed since, the check is refused. */
  live: Pick<ContentDocument, '_id' | '_type' | '_rev'>
  onDone: () => void
}

/** It goes in a row that wraps, where a failure takes a line of its own. */
export function StillCorrectButton({live, onDone}: StillCorrectButtonProps): ReactNode {
  const text = useText(CHECK_STRINGS)
  const send = useSend()
  const {busy, error, attempt} = useAttempt()
  const check = async (): Promise<void> => {
    await send({
      documentId: live._id,
      documentType: live._type,
      seenRevision: live._rev,
      command: {type: 'stillCorrect'},
    })
    onDone()
  }
  return (
    <>
      <SmallButton
        disabled={busy}
        onClick={() => attempt(check)}
        text={text('check.still-correct')}
      />
      {error && (
        <div style={{flexBasis: '100%'}}>
          <Notice title={error} tone="critical" />
        </div>
      )}
    </>
  )
}

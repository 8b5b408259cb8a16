import {Stack, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import {titleOf} from '../../engine/content/title'
import type {PutBack} from '../../store/publishing/fetchPutBack'
import {StudioDialog} from '../commands/dialogs'
import {TakenDownNotice} from '../commands/TakenDownNotice'
import {useText} from '../i18n/translate'
import {Translated} from '../i18n/Translated'
import {DOOR_STRINGS} from './strings'

export interface PutBackQuestion {
  readonly kind: 'put-back'
  readonly pages: readonly PutBack[]
  readonly answer: (isConfirmed: boolean) => void
}

export function PutBackDialog({
  pages,
  answer,
  onClose,
  zOffset,
}: PutBackQuestion & {onClose: () => void; zOffset: number}): ReactNode {
  const text = useText(DOOR_STRINGS)
  const end = (isConfirmed: boolean): void => {
    onClose()
    answer(isConfirmed)
  }
  return (
    <Translated>
      <StudioDialog
        confirm={{label: text('door.put-back.confirm'), tone: 'caution', onClick: () => end(true)}}
        onCancel={() => end(false)}
        title={text('door.put-back')}
        zOffset={zOffset}
      >
        {pages.map(({document, down}) => (
          <Stack gap={3} key={document._id}>
            <Text size={1} weight="medium">
              {titleOf(document) ?? document._id}
            </Text>
            <TakenDownNotice documentId={document._id} down={down} />
          </Stack>
        ))}
      </StudioDialog>
    </Translated>
  )
}

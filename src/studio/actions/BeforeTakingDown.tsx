import type {ReactNode} from 'react'

import {Hint} from '../../react/small'
import {StudioDialog} from '../commands/dialogs'
import {COMMAND_STRINGS} from '../commands/strings'
import {WaitingVersions} from '../commands/WaitingVersions'
import {useText} from '../i18n/translate'
import {Translated} from '../i18n/Translated'

interface BeforeTakingDownProps {
  copyId: string
  onCancel: () => void
  onContinue: () => void
}

export default function BeforeTakingDown({
  copyId,
  onCancel,
  onContinue,
}: BeforeTakingDownProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  return (
    <Translated>
      <StudioDialog
        confirm={{label: text('down.continue'), onClick: onContinue}}
        onCancel={onCancel}
        title={text('down.before')}
      >
        <Hint>{text('down.versions-stay')}</Hint>
        <WaitingVersions copyId={copyId} />
      </StudioDialog>
    </Translated>
  )
}

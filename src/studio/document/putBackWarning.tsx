import {Stack, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import {takenDown} from '../../engine/questions/takenDown'
import type {Situation} from '../../engine/situation'
import {useText} from '../i18n/translate'
import {PANE_STRINGS} from './strings'
import {TakenDownNotice} from './TakeDownNotices'

/** What to tell someone who is about to publish a page that was taken down. Nothing for any other page. */
export function putBackWarning(situation: Situation): ReactNode {
  const down = takenDown(situation)
  return (
    down && (
      <Stack gap={3}>
        <TakenDownNotice documentId={situation.document._id} down={down} />
        <PutsItBack />
      </Stack>
    )
  )
}

function PutsItBack(): ReactNode {
  return <Text size={1}>{useText(PANE_STRINGS)('down.put-back')}</Text>
}

import {Card, Stack} from '@sanity/ui'
import {memo, type ReactNode} from 'react'

import {Notice} from '../../../react/Notice'
import {useText, useTranslate, wordRefusals} from '../../i18n/translate'
import {Translated} from '../../i18n/Translated'
import {useAddonBridge} from '../../live/useAddonBridge'
import type {Governed, Standing} from '../../live/useStanding'
import {useDesk} from '../desk'
import type {Hindrance} from '../usePane'
import {Assignments} from './Assignments'
import type {Controls} from './controls'
import {Notices} from './Notices'
import {Path} from './Path'
import {Review} from './Review'
import {PANEL_STRINGS} from './strings'
import {Tasks} from './Tasks'

// A click should not have to wait for its dialogs to download.
void import('../PaneFlow').catch((error: unknown) => console.warn('Preloading failed', error))

interface PanelProps {
  standing: Extract<Standing, {state: 'governed' | 'blocked'}>
  hindrance: Hindrance | undefined
  isStale: boolean
}

/** The workflow at the top of a form. */
export default memo(function Panel({standing, ...rest}: PanelProps): ReactNode {
  const text = useText(PANEL_STRINGS)
  const translate = useTranslate()
  return (
    <Translated>
      <section aria-label={text('panel.label')}>
        {standing.state === 'blocked' ? (
          <Notice title={wordRefusals(translate, [standing.refusal])} tone="critical" />
        ) : (
          <Sections {...rest} standing={standing} />
        )}
      </section>
    </Translated>
  )
})

function Sections({standing, hindrance, isStale}: PanelProps & {standing: Governed}): ReactNode {
  const {situation, actor, awaitsTasks} = standing
  const desk = useDesk()
  useAddonBridge()
  const controls: Controls = {
    situation,
    actor,
    disabled: hindrance !== undefined,
    pending: desk.pending,
    ask: (intent) => desk.ask(intent, situation),
  }
  return (
    <Card border radius={3}>
      <Stack gap={3} padding={3}>
        <Path {...controls} hindrance={hindrance} />
        <Notices {...controls} hindrance={hindrance} isStale={isStale} />
      </Stack>
      <Review {...controls} />
      {!awaitsTasks && <Tasks {...controls} />}
      <Assignments {...controls} />
      {desk.dialogs}
    </Card>
  )
}

import {Card, Stack} from '@sanity/ui'
import {memo, type ReactNode} from 'react'

import {Notice} from '../../../react/Notice'
import {useText, wordRefusals} from '../../i18n/translate'
import {Translated} from '../../i18n/Translated'
import {useAddonBridge} from '../../live/useAddonBridge'
import type {Governed} from '../../live/useStanding'
import type {PaneView} from '../PaneView'
import {Assignments} from './Assignments'
import type {Controls} from './controls'
import {Notices} from './Notices'
import {Path} from './Path'
import {Review} from './Review'
import {PANEL_STRINGS} from './strings'
import {Tasks} from './Tasks'

// A click should not have to wait for its dialogs to download.
void import('../PaneFlow').catch((error: unknown) => console.warn('Preloading failed', error))

/** The workflow at the top of a form. */
export default memo(function Panel({view}: {view: PaneView}): ReactNode {
  const text = useText(PANEL_STRINGS)
  const {standing, refusals, translate} = view
  return (
    <Translated>
      <section aria-label={text('panel.label')}>
        {standing.state === 'governed' ? (
          <Sections standing={standing} view={view} />
        ) : (
          <Notice title={wordRefusals(translate, refusals)} tone="critical" />
        )}
      </section>
    </Translated>
  )
})

function Sections({standing, view}: {standing: Governed; view: PaneView}): ReactNode {
  const {situation, actor, awaitsTasks} = standing
  const {desk, hindrance, isVerdictStale} = view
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
        <Notices {...controls} hindrance={hindrance} isStale={isVerdictStale} />
      </Stack>
      <Review {...controls} />
      {!awaitsTasks && <Tasks {...controls} />}
      <Assignments {...controls} />
      {desk.dialogs}
    </Card>
  )
}

import {isDraftId} from '@sanity/client/csm'
import {Card, Stack} from '@sanity/ui'
import {lazy, memo, type ReactNode, Suspense} from 'react'

import {checksLivePages} from '../../../engine/definition/workflow'
import {deadlineOf} from '../../../engine/questions/deadline'
import {needsReview} from '../../../engine/gates/signOff'
import type {Situation} from '../../../engine/situation'
import {Notice} from '../../../react/Notice'
import {useText} from '../../i18n/translate'
import {Translated} from '../../i18n/Translated'
import {useAddonBridge} from '../../workspace/useAddonBridge'
import {useStoredAbsences} from '../../workspace/useStoredAbsences'
import type {PaneView} from '../PaneView'
import type {Controls} from './controls'
import {Next} from './Next'
import {Notices} from './Notices'
import {Path} from './Path'
import {PANEL_STRINGS} from './strings'
import {useDetails} from './useDetails'
import {usePreloadedDialogs} from './usePreloadedDialogs'

const Details = lazy(() => import('./Details'))
const Parts = lazy(() => import('./Parts'))
const Timing = lazy(() => import('./time/Timing'))

/** The workflow at the top of a form. */
export default memo(function Panel({view}: {view: PaneView}): ReactNode {
  const text = useText(PANEL_STRINGS)
  usePreloadedDialogs()
  const situation = view.lookup?.situation
  return (
    <Translated>
      <section aria-label={text('panel.label')}>
        {situation ? (
          <Sections {...view} situation={situation} />
        ) : (
          <Notice title={view.whyNotPublish ?? ''} tone="critical" />
        )}
      </section>
    </Translated>
  )
})

function Sections(controls: Controls): ReactNode {
  useAddonBridge()
  const [isOpen, toggle] = useDetails()
  const {situation} = controls
  const hasTiming =
    useStoredAbsences().length > 0 || deadlineOf(situation) || checksLivePages(situation.workflow)
  return (
    <Card border radius={3}>
      <Stack gap={2} padding={2}>
        <Path controls={controls} showsOffRamps={isOpen} />
        <Notices {...controls} />
        <Next controls={controls} isOpen={isOpen} onToggle={toggle} />
        <Suspense>{isAboutToGoLive(situation) && <Parts {...controls} />}</Suspense>
        <Suspense>{hasTiming && <Timing {...controls} />}</Suspense>
      </Stack>
      {isOpen && (
        <Suspense>
          <Details {...controls} />
        </Suspense>
      )}
      {controls.queue.dialogs}
    </Card>
  )
}

function isAboutToGoLive(situation: Situation): boolean {
  const {document, position} = situation
  return isDraftId(document._id) && position.place?.publishable === true && !needsReview(situation)
}

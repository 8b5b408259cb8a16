import {lazy, type ReactNode, Suspense, useDeferredValue} from 'react'

import {useLasting} from '../commands/useLasting'
import type {Standing} from '../live/useStanding'
import {isVerdictStale, VALIDATION_SETTLES_MS} from './isVerdictStale'
import {useHindrance, usePane} from './usePane'

const Panel = lazy(() => import('./panel/Panel'))

const FOCUS_SETTLES_MS = 100

/** Where the workflow goes in a form. What it draws is loaded when a document first needs it. */
export function PanelSlot(props: {standing: Standing}): ReactNode {
  const pane = usePane()
  const hindrance = useHindrance()
  // The panel can wait for a keystroke to be drawn.
  const standing = useDeferredValue(props.standing)
  const isStale = useLasting(isVerdictStale(pane, props.standing), VALIDATION_SETTLES_MS)
  // Studio focuses the first control of a form that is ready. If that were a stage, typing a space
  // would move the document.
  const takesFocus = useLasting(pane.ready, FOCUS_SETTLES_MS)

  if (standing.state !== 'governed' && standing.state !== 'blocked') return null
  return (
    <div inert={!takesFocus}>
      <Suspense>
        <Panel hindrance={hindrance} isStale={isStale} standing={standing} />
      </Suspense>
    </div>
  )
}

import {lazy, memo, type ReactNode, Suspense} from 'react'

import {useLasting} from '../workspace/useLasting'
import {usePaneView} from './PaneView'

const Panel = lazy(() => import('./panel/Panel'))

const FOCUS_SETTLES_MS = 100

/** Where the workflow goes in a form. What it draws is loaded when a document first needs it. */
export const PanelSlot = memo(function PanelSlot(): ReactNode {
  const view = usePaneView()
  // Studio focuses the first control of a form that is ready. If that were a stage, typing a space
  // would move the document.
  const takesFocus = useLasting(view.isReady, FOCUS_SETTLES_MS)

  if (!view.lookup || view.lookup.state === 'none') return null
  return (
    <div inert={!takesFocus} style={{marginBottom: 32}}>
      <Suspense>
        <Panel view={view} />
      </Suspense>
    </div>
  )
})

import {lazy, type ReactNode, Suspense, useCallback, useMemo} from 'react'
import {type DocumentInspector, type DocumentLayoutProps, useCurrentUser} from 'sanity'

import {DEFINITION_TYPES} from '../../engine/definition/vocabulary'
import {PaneViewProvider, usePaneView} from '../document/PaneView'
import {usePane} from '../document/usePane'
import {usePaneIfAny} from '../document/usePaneIfAny'
import {noteLack} from '../lacking'
import {mayEditDefinitions} from '../options'
import {DocumentPaneContext, usePerspective} from '../unstable'
import {usePluginWorkspace} from '../workspace/workspace'
import {finishActions} from './finishActions'
import {GuardedClipboard} from './GuardedClipboard'
import type {Actions} from './resolvers'
import {useProtectedFields} from './useProtectedFields'

const GuardedHistory = lazy(() => import('./GuardedHistory'))
const HISTORY_INSPECTOR = 'sanity/structure/history'

type Finish = (actions: Actions) => Actions

export function PaneLayout(props: DocumentLayoutProps): ReactNode {
  // The same element for as long as it can be, so that a keystroke draws no layout again for our sake.
  const layout = useMemo(() => props.renderDefault(props), [props])
  const guarded = useMemo(
    () => (
      <PaneViewProvider>
        <Guards>{layout}</Guards>
      </PaneViewProvider>
    ),
    [layout],
  )
  if (usePaneIfAny()) return guarded
  noteLack('pane')
  return layout
}

function Guards({children}: {children: ReactNode}): ReactNode {
  const fields = useProtectedFields()
  return (
    <GuardedClipboard fields={fields}>
      <AmendedPane finish={useFinish()} guardsHistory={fields.length > 0}>
        {children}
      </AmendedPane>
    </GuardedClipboard>
  )
}

/**
 * Gives the pane its context again, amended where Studio's config has no way to. This is unofficial:
 * were it to stop working, the door would still hold the gates, and the panel offer every step.
 */
function AmendedPane({
  finish,
  guardsHistory,
  children,
}: {
  finish: Finish
  guardsHistory: boolean
  children: ReactNode
}): ReactNode {
  const pane = usePane()
  const actions = useMemo(() => finish(pane.actions ?? []), [finish, pane.actions])
  const inspector = useMemo(() => {
    const isHistory = guardsHistory && pane.inspector?.name === HISTORY_INSPECTOR
    return pane.inspector && isHistory ? guardHistory(pane.inspector) : pane.inspector
  }, [guardsHistory, pane.inspector])
  const amended = useMemo(() => ({...pane, actions, inspector}), [actions, inspector, pane])
  return <DocumentPaneContext value={amended}>{children}</DocumentPaneContext>
}

function useFinish(): Finish {
  const {source, options} = usePluginWorkspace()
  const {
    schemaType: {name: schemaType},
    lookup,
  } = usePaneView()
  const user = useCurrentUser()
  const isBarred = DEFINITION_TYPES.includes(schemaType) && !mayEditDefinitions(options, user)
  const inRelease = usePerspective()?.selectedReleaseId !== undefined
  const mounts = options.actions !== false
  const offRamps = lookup?.situation?.workflow.offRamps.length ?? 0
  return useCallback(
    (actions) => {
      const context = {schema: source.schema, getClient: source.getClient, schemaType}
      return isBarred ? [] : finishActions(actions, context, {mounts, inRelease, offRamps})
    },
    [inRelease, isBarred, schemaType, source, mounts, offRamps],
  )
}

function guardHistory({component: History, ...inspector}: DocumentInspector): DocumentInspector {
  return {
    ...inspector,
    component: (props) => (
      <Suspense>
        <GuardedHistory>
          <History {...props} />
        </GuardedHistory>
      </Suspense>
    ),
  }
}

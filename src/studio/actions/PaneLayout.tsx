import {lazy, type ReactNode, Suspense, useMemo} from 'react'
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

export function PaneLayout(props: DocumentLayoutProps): ReactNode {
  // The same element for as long as it can be, so that a keystroke draws no layout again for our sake.
  const layout = useMemo(() => props.renderDefault(props), [props])
  const amended = useMemo(() => <AmendedPane>{layout}</AmendedPane>, [layout])
  if (usePaneIfAny()) return <PaneViewProvider>{amended}</PaneViewProvider>
  noteLack('pane')
  return layout
}

/**
 * Gives the pane its context again, amended where Studio's config has no way to. This is unofficial:
 * were it to stop working, the door would still hold the gates, and the panel offer every step.
 */
function AmendedPane({children}: {children: ReactNode}): ReactNode {
  const pane = usePane()
  const fields = useProtectedFields()
  const actions = useFinishedActions()

  const inspector = useMemo(() => {
    const isHistory = pane.inspector?.name === HISTORY_INSPECTOR && fields.length > 0
    return pane.inspector && isHistory ? guardHistory(pane.inspector) : pane.inspector
  }, [pane.inspector, fields.length])
  const amended = useMemo(() => ({...pane, actions, inspector}), [actions, inspector, pane])

  return (
    <DocumentPaneContext value={amended}>
      <GuardedClipboard fields={fields}>{children}</GuardedClipboard>
    </DocumentPaneContext>
  )
}

function useFinishedActions(): Actions {
  const {source, options} = usePluginWorkspace()
  const {actions, documentType: schemaType} = usePane()
  const user = useCurrentUser()
  const isBarred = DEFINITION_TYPES.includes(schemaType) && !mayEditDefinitions(options, user)
  const inRelease = usePerspective()?.selectedReleaseId !== undefined
  const mounts = options.actions !== false
  const offRamps = usePaneView().lookup?.situation?.workflow.offRamps.length ?? 0
  return useMemo(() => {
    const context = {schema: source.schema, getClient: source.getClient, schemaType}
    return isBarred ? [] : finishActions(actions ?? [], context, {mounts, inRelease, offRamps})
  }, [actions, inRelease, isBarred, schemaType, source, mounts, offRamps])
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

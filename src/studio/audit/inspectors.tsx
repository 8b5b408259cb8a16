import {Icon} from '@sanity/icons'
import {lazy, type ReactNode, Suspense} from 'react'
import type {DocumentInspector} from 'sanity'

import {isGateError} from '../commands/validation'
import {useFirstString} from '../document/useFirstString'
import {usePaneIfAny} from '../document/usePaneIfAny'
import {lacks} from '../lacking'
import {CHANGES_INSPECTOR} from '../review/LazyChanges'
import {DocumentPaneContext} from '../unstable'
import {useHasWorkflow} from '../workspace/useHasWorkflow'

const ChangesInspector = lazy(() => import('./ChangesInspector'))

export const changesInspector: DocumentInspector = {
  name: CHANGES_INSPECTOR,
  component: (props) => (
    <Suspense>
      <ChangesInspector {...props} />
    </Suspense>
  ),
  useMenuItem({documentType}) {
    const title = useFirstString('changes.title')
    const hidden = !useHasWorkflow(documentType) || lacks('pane')
    // In the menu, beside Studio's History: a button in the header is drawn again on every keystroke.
    return {icon: ChangesIcon, title, hidden}
  },
}

/** Studio asks for the inspectors again and again, and keeps each one's state by its identity. */
const softened = new WeakMap<DocumentInspector, DocumentInspector>()

/** The publish gate has to be a validation error. Where it is the only one, it shows as "not ready yet". */
export function softenValidation(inspector: DocumentInspector): DocumentInspector {
  const {name, component: Validation, useMenuItem: useTheirs} = inspector
  if (name !== 'sanity/structure/validation' || !useTheirs) return inspector
  const soft: DocumentInspector = softened.get(inspector) ?? {
    name,
    component: function SoftValidation(props) {
      const pane = usePaneIfAny()
      if (!pane) return <Validation {...props} />
      const validation = pane.validation.map((marker) =>
        isGateError(marker) ? {...marker, level: 'info' as const} : marker,
      )
      return (
        <DocumentPaneContext value={{...pane, validation}}>
          <Validation {...props} />
        </DocumentPaneContext>
      )
    },
    useMenuItem(props) {
      const validation = usePaneIfAny()?.validation ?? []
      const theirs = useTheirs(props)
      const title = useFirstString('validation.not-ready')
      const isOnlyGate = validation.length > 0 && validation.every(isGateError)
      return isOnlyGate ? {...theirs, icon: NotReadyIcon, title, tone: 'default'} : theirs
    },
  }
  softened.set(inspector, soft)
  return soft
}

function ChangesIcon(): ReactNode {
  return <Icon symbol="split-vertical" />
}

function NotReadyIcon(): ReactNode {
  return <Icon symbol="clock" />
}

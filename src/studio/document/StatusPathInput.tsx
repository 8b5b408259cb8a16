import {lazy, type ReactNode, Suspense} from 'react'
import type {StringInputProps} from 'sanity'

import {PATH_INPUT} from '../workspace/scope'
import {PanelSlot} from './PanelSlot'
import {usePaneView} from './PaneView'

const ListPath = lazy(() => import('./ListPath'))

/**
 * An input for a type's own `status` field. It draws the type's workflow in place of the field,
 * and where there is no workflow, the field's `options.list` as a path.
 */
export function StatusPathInput(props: StringInputProps): ReactNode {
  if (usePaneView().lookup?.state !== 'none') return <PanelSlot />
  return (
    <Suspense>
      <ListPath {...props} />
    </Suspense>
  )
}

Object.assign(StatusPathInput, {[PATH_INPUT]: true})

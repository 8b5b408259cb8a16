import type {ReactNode} from 'react'

import {usePaneView} from '../document/PaneView'
import {PANE_STRINGS} from '../document/strings'
import {useText} from '../i18n/translate'
import {LazyChanges} from '../review/LazyChanges'
import {InspectorFrame} from './InspectorFrame'

export default function ChangesInspector({onClose}: {onClose: () => void}): ReactNode {
  const text = useText(PANE_STRINGS)
  const situation = usePaneView().lookup?.situation
  return (
    <InspectorFrame onClose={onClose} title={text('changes.title')}>
      {situation && <LazyChanges situation={situation} />}
    </InspectorFrame>
  )
}

import {type ContextType, useContext} from 'react'

import {DocumentPaneContext, fits} from '../unstable'

export type Pane = NonNullable<ContextType<typeof DocumentPaneContext>>

const PANE_SHAPE = {
  documentId: '',
  documentType: '',
  schemaType: {},
  value: {_id: ''},
  validation: [],
  onChange: Object,
  openInspector: Object,
}

/** Dozens of hooks ask on every keystroke. */
const fitting = new WeakSet<Pane>()

/** Nothing outside a pane, or in one that is no longer as this plugin knows it. */
export function usePaneIfAny(): Pane | undefined {
  const pane = useContext(DocumentPaneContext)
  if (!pane || !(fitting.has(pane) || fits(pane, PANE_SHAPE))) return undefined
  fitting.add(pane)
  return pane
}

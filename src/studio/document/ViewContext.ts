import {createContext, useContext} from 'react'
import type {DocumentBadgeDescription} from 'sanity'

import type {PaneView} from './PaneView'

export const ViewContext = createContext<PaneView | undefined>(undefined)

export function useStageBadge(): DocumentBadgeDescription | null {
  return useContext(ViewContext)?.badge ?? null
}

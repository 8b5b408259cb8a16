import {useMemo} from 'react'

import {usePaneView} from '../document/PaneView'
import {workflowFieldsOf} from '../document/workflowFieldsOf'
import {scopeOf} from '../live/scope'
import {useLiveWorkspace} from '../live/workspace'

/** What Studio's tools that write past the form have to keep their hands off. */
export interface Protection {
  readonly fields: readonly string[]
  readonly isLocked: boolean
}

export function useProtection(): Protection {
  const {schemaType, standing, isLocked} = usePaneView()
  const isTracked = scopeOf(useLiveWorkspace(), schemaType.name).mode === 'trail'
  const hasWorkflow = standing.state !== 'none'
  return useMemo(
    () => ({
      isLocked,
      fields: hasWorkflow ? workflowFieldsOf(schemaType) : isTracked ? ['statuses'] : [],
    }),
    [hasWorkflow, isLocked, isTracked, schemaType],
  )
}

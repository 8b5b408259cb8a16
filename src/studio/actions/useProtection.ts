import {useMemo} from 'react'

import {isContentLocked} from '../document/isContentLocked'
import {useHindrance, usePane, usePaneStanding} from '../document/usePane'
import {workflowFieldsOf} from '../document/workflowFieldsOf'
import {scopeOf} from '../live/scope'
import {useLiveWorkspace} from '../live/workspace'

/** What Studio's tools that write past the form have to keep their hands off. */
export interface Protection {
  readonly fields: readonly string[]
  readonly isLocked: boolean
}

export function useProtection(): Protection {
  const {schemaType} = usePane()
  const standing = usePaneStanding()
  const isTracked = scopeOf(useLiveWorkspace(), schemaType.name).mode === 'trail'
  const hasWorkflow = standing.state !== 'none'
  const isLocked = isContentLocked(standing, useHindrance())
  return useMemo(
    () => ({
      isLocked,
      fields: hasWorkflow ? workflowFieldsOf(schemaType) : isTracked ? ['statuses'] : [],
    }),
    [hasWorkflow, isLocked, isTracked, schemaType],
  )
}

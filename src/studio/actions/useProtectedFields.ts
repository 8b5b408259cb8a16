import {useMemo} from 'react'

import {WORKFLOW_FIELDS} from '../../engine/content/document'
import {usePaneView} from '../document/PaneView'
import {markOf, scopeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'

/** The fields that only a command may write. A type's own `assignments` is content. */
export function useProtectedFields(): readonly string[] {
  const {schemaType, lookup} = usePaneView()
  const isTracked = scopeOf(usePluginWorkspace(), schemaType.name).mode === 'trail'
  const hasWorkflow = lookup?.state !== 'none'
  return useMemo(() => {
    if (!hasWorkflow) return isTracked ? ['statuses'] : []
    const isOwn = schemaType.fields.some(({name, type}) => name === 'assignments' && !markOf(type))
    return WORKFLOW_FIELDS.filter((name) => name !== 'assignments' || !isOwn)
  }, [hasWorkflow, isTracked, schemaType])
}

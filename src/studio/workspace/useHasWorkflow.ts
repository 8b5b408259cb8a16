import {definitionsFor} from '../../engine/definition/vocabulary'
import type {Definitions} from '../../engine/lookUp'
import {type Loaded, useFeed} from './feed'
import {scopeOf} from './scope'
import {usePluginWorkspace} from './workspace'

/** Null while that is not known. After a failed fetch, the last known definitions answer. */
export function hasDefinition({value}: Loaded<Definitions>, documentType: string): boolean | null {
  return value ? definitionsFor(value.all, documentType).length > 0 : null
}

/** Whether a document type has a published workflow. Null while that is loading. */
export function useHasWorkflow(documentType: string): boolean | null {
  const workspace = usePluginWorkspace()
  const inScope = scopeOf(workspace, documentType).mode === 'workflow'
  const definitions = useFeed(inScope ? workspace.definitions : undefined)
  return inScope && hasDefinition(definitions, documentType)
}

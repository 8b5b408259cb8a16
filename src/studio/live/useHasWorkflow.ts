import {hasDefinition} from './assessment'
import {useFeed} from './feed'
import {scopeOf} from './scope'
import {useLiveWorkspace} from './workspace'

/** Whether a document type has a published workflow. Null while that is loading. */
export function useHasWorkflow(documentType: string): boolean | null {
  const workspace = useLiveWorkspace()
  const inScope = scopeOf(workspace, documentType).mode === 'workflow'
  const definitions = useFeed(inScope ? workspace.definitions : undefined)
  return inScope && hasDefinition(definitions, documentType)
}

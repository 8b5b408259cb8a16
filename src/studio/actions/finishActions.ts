import type {DocumentActionComponent, DocumentActionProps} from 'sanity'

import {guardPublish} from './guardPublish'
import {
  type Actions,
  type ActionsContext,
  mayBe,
  workflowAuditTrailActionResolver,
  wrapAll,
} from './resolvers'
import {isSpareSlot, isStepAction} from './steps'

/**
 * A `document.actions` reducer does not see every action, and a later one can drop what it adds.
 * Studio adds Schedule publish after all plugins and replaces the list on a release version, and a
 * singleton keeps only the actions that it names. So the list is finished in the pane, which has all of it.
 */
export function finishActions(
  actions: Actions,
  context: ActionsContext,
  {mounts, inRelease, offRamps}: {mounts: boolean; inRelease: boolean; offRamps: number},
): Actions {
  const mounted = mounts ? workflowAuditTrailActionResolver(actions, context) : actions
  if (!mayBe('workflow', context)) return mounted
  return wrapAll(mounted, {schedule: guardPublish})
    .filter((action) => !isSpareSlot(action, offRamps))
    .map((action) => (isStepAction(action) && !inRelease ? despiteCanvas(action) : action))
}

const keptActions = new WeakMap<DocumentActionComponent, DocumentActionComponent>()

/**
 * On a document that is linked to Canvas, Studio disables every action but those of a few names.
 * In a release an action of such a name is never the main button, so there the panel has to do.
 */
function despiteCanvas(useAction: DocumentActionComponent): DocumentActionComponent {
  const kept =
    keptActions.get(useAction) ??
    Object.assign(
      function useStep(props: DocumentActionProps) {
        return useAction(props)
      },
      {action: 'linkToCanvas'} as const,
    )
  keptActions.set(useAction, kept)
  return kept
}

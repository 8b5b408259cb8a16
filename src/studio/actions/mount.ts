import type {DocumentActionDescription} from 'sanity'

import {guardPublish} from './guardPublish'
import {useStepAction} from './steps'
import {
  type Actions,
  type ActionsContext,
  modeOf,
  workflowAuditTrailActionResolver,
  wrapAll,
} from './resolvers'

/** Stands in for our actions until Studio's own are there to be wrapped. */
function useEarlyStepAction(): DocumentActionDescription | null {
  return useStepAction()
}

/** The plugin's `document.actions` reducer. */
export function mountActions(prev: Actions, context: ActionsContext): Actions {
  if (modeOf(context) === 'off') return prev
  const isEarly = !prev.some(({action}) => action === 'publish')
  return isEarly ? [useEarlyStepAction, ...prev] : workflowAuditTrailActionResolver(prev, context)
}

/**
 * A reducer does not see every action. Studio adds Schedule publish after all plugins, replaces the
 * list on a release version, and adds nothing before `structureTool()` has run. So the list is
 * finished in the pane, which has all of it.
 */
export function finishActions(
  actions: Actions,
  context: ActionsContext,
  wasReplaced: boolean,
): Actions {
  const others = actions.filter((action) => action !== useEarlyStepAction)
  if (wasReplaced || others.length < actions.length)
    return workflowAuditTrailActionResolver(others, context)
  return modeOf(context) === 'workflow' ? wrapAll(actions, {schedule: guardPublish}) : actions
}

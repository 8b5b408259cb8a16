import {type ReactNode, useContext, useMemo} from 'react'
import {type DocumentActionDescription, type DocumentLayoutProps, useCurrentUser} from 'sanity'

import {releaseOf} from '../../engine/document'
import {DEFINITION_TYPES} from '../../engine/vocabulary'
import {SharedDesk} from '../document/desk'
import {useLiveWorkspace} from '../live/workspace'
import {mayEditDefinitions} from '../options'
import {DocumentPaneContext} from '../unstable'
import {guardPublish} from './guardPublish'
import {useStepAction} from './offers'
import {
  type Actions,
  type ActionsContext,
  modeOf,
  workflowAuditTrailActionResolver,
  wrapAll,
} from './resolvers'

// A `document.actions` reducer does not see every action. Studio adds Schedule publish after all
// plugins, replaces the list on a release version, and adds nothing before `structureTool()` has
// run. So the list is finished here, where the pane has all of it. This is unofficial: were it to
// stop working, the validator would still hold the publish gate.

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

function finishActions(actions: Actions, context: ActionsContext, wasReplaced: boolean): Actions {
  const others = actions.filter((action) => action !== useEarlyStepAction)
  if (wasReplaced || others.length < actions.length) {
    return workflowAuditTrailActionResolver(others, context)
  }
  return modeOf(context) === 'workflow' ? wrapAll(actions, {schedule: guardPublish}) : actions
}

export function PaneLayout(props: DocumentLayoutProps): ReactNode {
  const {source, options} = useLiveWorkspace()
  const pane = useContext(DocumentPaneContext)
  const user = useCurrentUser()
  const {documentType: schemaType} = props
  const listed = pane?.actions
  const isBarred = DEFINITION_TYPES.includes(schemaType) && !mayEditDefinitions(options, user)
  const isVersion = releaseOf(pane?.value._id ?? '') !== undefined && !pane?.revisionId
  const wasReplaced = isVersion && options.actions !== false

  const actions = useMemo(() => {
    const context = {schema: source.schema, getClient: source.getClient, schemaType}
    return isBarred ? [] : finishActions(listed ?? [], context, wasReplaced)
  }, [isBarred, listed, schemaType, source, wasReplaced])
  const finished = useMemo(() => pane && {...pane, actions}, [actions, pane])

  return (
    <DocumentPaneContext value={finished}>
      <SharedDesk>{props.renderDefault(props)}</SharedDesk>
    </DocumentPaneContext>
  )
}

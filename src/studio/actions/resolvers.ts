import type {DocumentActionComponent, DocumentActionProps, DocumentActionsContext} from 'sanity'

import {LIMITS} from '../../engine/definition/limits'
import {canHaveWorkflow} from '../../engine/definition/vocabulary'
import {lacks} from '../lacking'
import {type Scope, scopeOf} from '../workspace/scope'
import {workspaceOf} from '../workspace/workspace'
import {guardDiscard, guardDuplicate, guardRestore} from './guardCopies'
import {guardPublish} from './guardPublish'
import {guardTakeDown} from './guardTakeDown'
import {createWorkflowOffRampSlotAction, FURTHER_ACTIONS, useStepAction} from './steps'
import {trackPublish} from './trackPublish'
import type {Wrapper} from './wrap'

export type Actions = DocumentActionComponent[]
export type ActionsContext = Pick<DocumentActionsContext, 'schemaType'> &
  Partial<Pick<DocumentActionsContext, 'schema' | 'getClient'>>

/** By the name that Studio's own action goes by. */
type Wrappers = Readonly<Record<string, Wrapper>>

const GUARDS: Wrappers = {
  publish: guardPublish,
  schedule: guardPublish,
  duplicate: guardDuplicate,
  discardChanges: guardDiscard,
  discardVersion: guardDiscard,
  delete: guardTakeDown,
  unpublish: guardTakeDown,
  unpublishVersion: guardTakeDown,
  restore: guardRestore,
}
const TRACKERS: Wrappers = {publish: trackPublish, duplicate: guardDuplicate}

/** Everything that the plugin mounts: the moves, the off-ramps, and the trail-only history. */
export function workflowAuditTrailActionResolver(prev: Actions, context: ActionsContext): Actions {
  const actions = workflowOffRampDocumentActionsResolver(
    workflowTransitionActionResolver(prev, context),
    context,
  )
  return mayBe('trail', context) ? wrapAll(actions, TRACKERS) : actions
}

/**
 * Puts "Move to next stage" before Publish, and holds Publish to the workflow's gates. It also keeps
 * Duplicate, Discard and Restore from copying, dropping or rewinding a trail unnoticed.
 */
export function workflowTransitionActionResolver(prev: Actions, context: ActionsContext): Actions {
  if (!mayBe('workflow', context) || prev.includes(useStepAction)) return prev
  const guarded = wrapAll(prev, GUARDS)
  const publishAt = guarded.findIndex(({action}) => action === 'publish')
  const at = Math.max(publishAt, 0)
  return [
    ...guarded.slice(0, at),
    useStepAction,
    ...guarded.slice(at, publishAt + 1),
    ...FURTHER_ACTIONS,
    ...guarded.slice(publishAt + 1),
  ]
}

const slotsByType = new Map<string, Actions>()

/** Adds "Move to {off-ramp}" to the actions menu, for each of the workflow's off-ramps. */
export function workflowOffRampDocumentActionsResolver(
  prev: Actions,
  context: ActionsContext,
): Actions {
  if (!mayBe('workflow', context)) return prev
  const {schemaType} = context
  const slots =
    slotsByType.get(schemaType) ??
    Array.from({length: LIMITS.offRamps}, (_, at) =>
      createWorkflowOffRampSlotAction(schemaType, at),
    )
  slotsByType.set(schemaType, slots)
  return [...prev, ...slots.filter((slot) => prev.every(({action}) => action !== slot.action))]
}

/** One action that is "Move to next stage" until the document can be published, and then Publish. */
export function createWorkflowTransitionAction(
  publishAction: DocumentActionComponent,
  documentType: string,
): DocumentActionComponent {
  const usePublish = guardPublish(publishAction)
  function useTransitionAction(props: DocumentActionProps): ReturnType<DocumentActionComponent> {
    const step = useStepAction()
    const publish = usePublish(props)
    return props.type === documentType ? (step ?? publish) : publish
  }
  return Object.assign(useTransitionAction, {action: publishAction.action})
}

export function wrapAll(actions: Actions, wrappers: Wrappers): Actions {
  return actions.map((action) => wrappers[action.action ?? '']?.(action) ?? action)
}

/** With only a type's name, any mode is possible. Each action finds out as it is drawn. */
export function mayBe(
  mode: Exclude<Scope['mode'], 'off'>,
  {schema, getClient, schemaType}: ActionsContext,
): boolean {
  if (lacks('pane')) return false
  if (!schema || !getClient) return canHaveWorkflow(schemaType)
  return scopeOf(workspaceOf({schema, getClient}), schemaType).mode === mode
}

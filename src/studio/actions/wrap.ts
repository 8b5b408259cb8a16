import {type ReactNode, useCallback, useState} from 'react'
import type {DocumentActionComponent, DocumentActionDescription, DocumentActionProps} from 'sanity'

export type Wrapper = (action: DocumentActionComponent) => DocumentActionComponent

/**
 * Makes a wrapper for other people's actions. Studio keeps an action's state by the identity of its
 * function, so one action always gets the same wrapper, and a wrapper is never wrapped again.
 */
export function wrapper(
  useWrapped: (
    useAction: DocumentActionComponent,
    props: DocumentActionProps,
  ) => DocumentActionDescription | null,
): Wrapper {
  const known = new WeakMap<DocumentActionComponent, DocumentActionComponent>()
  return (action) => {
    const wrapped =
      known.get(action) ??
      Object.assign(
        function useWorkflowAction(props: DocumentActionProps) {
          return useWrapped(action, props)
        },
        {action: action.action, displayName: action.displayName},
      )
    known.set(action, wrapped).set(wrapped, wrapped)
    return wrapped
  }
}

/** Has an action wait for a yes to `warning`, when there is one. */
export function useWarning(
  action: DocumentActionDescription | null,
  warning: ReactNode,
  tone: 'caution' | 'critical' = 'caution',
): DocumentActionDescription | null {
  const [isAsking, setAsking] = useState(false)
  // Studio draws the whole pane again when an action has a new handler.
  const ask = useCallback(() => setAsking(true), [])
  if (!action || action.disabled || !warning) return action
  const confirmation = {
    type: 'confirm',
    tone,
    message: warning,
    onCancel: () => setAsking(false),
    onConfirm() {
      setAsking(false)
      action.onHandle?.()
    },
  } as const
  return {
    ...action,
    onHandle: ask,
    dialog: isAsking ? confirmation : action.dialog,
  }
}

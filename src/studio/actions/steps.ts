import {useMemo} from 'react'
import type {DocumentActionComponent, DocumentActionDescription} from 'sanity'

import type {Slot} from '../document/describeStep'
import {ANSWERS, usePaneView} from '../document/PaneView'
import {useFeed} from '../workspace/feed'

const STEP: Slot = {kind: 'next', optional: false}
const OPTIONAL_STEP: Slot = {kind: 'next', optional: true}
const REQUEST_CHANGES: Slot = {kind: 'request-changes'}
const NEW_ROUND: Slot = {kind: 'new-round'}

function useStepIn(slot: Slot): DocumentActionDescription | null {
  const view = usePaneView()
  const {value: steps} = useFeed(view.lookup?.situation ? ANSWERS : undefined)
  return useMemo(() => steps?.describeStep(slot, view) ?? null, [steps, slot, view])
}

/** The next step, in the place of Publish. It is absent where publishing is the next step. */
export function useStepAction(): DocumentActionDescription | null {
  return useStepIn(STEP)
}

/** The way on from a stage that can publish. It comes after Publish. */
export function useOptionalStepAction(): DocumentActionDescription | null {
  return useStepIn(OPTIONAL_STEP)
}

export function useRequestChangesAction(): DocumentActionDescription | null {
  return useStepIn(REQUEST_CHANGES)
}

export function useNewRoundAction(): DocumentActionDescription | null {
  return useStepIn(NEW_ROUND)
}

const stepActions = new WeakSet<DocumentActionComponent>([
  useStepAction,
  useOptionalStepAction,
  useRequestChangesAction,
  useNewRoundAction,
])

export function isStepAction(action: DocumentActionComponent): boolean {
  return stepActions.has(action)
}

/**
 * An action for the off-ramp at one position in a type's workflow, which is absent when there is
 * none. Actions are listed before definitions load, so each possible off-ramp has a slot.
 */
export function createWorkflowOffRampSlotAction(
  documentType: string,
  slotIndex: number,
): DocumentActionComponent {
  const slot: Slot = {kind: 'off-ramp', documentType, index: slotIndex}
  function useOffRampAction(): DocumentActionDescription | null {
    return useStepIn(slot)
  }
  stepActions.add(useOffRampAction)
  return useOffRampAction
}

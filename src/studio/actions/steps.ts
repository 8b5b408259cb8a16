import {useMemo} from 'react'
import type {DocumentActionComponent, DocumentActionDescription} from 'sanity'

import type {Slot} from '../document/describeStep'
import {ANSWERS, usePaneView} from '../document/PaneView'
import {useFeed} from '../workspace/feed'

const STEP: Slot = {kind: 'next', optional: false}

function useStepIn(slot: Slot): DocumentActionDescription | null {
  const view = usePaneView()
  const {value: steps} = useFeed(view.lookup?.situation ? ANSWERS : undefined)
  return useMemo(() => steps?.describeStep(slot, view) ?? null, [steps, slot, view])
}

/** The next step, in the place of Publish. It is absent where publishing is the next step. */
export function useStepAction(): DocumentActionDescription | null {
  return useStepIn(STEP)
}

const slots = new WeakMap<DocumentActionComponent, Slot>([[useStepAction, STEP]])

function actionFor(slot: Slot): DocumentActionComponent {
  function useSlotAction(): DocumentActionDescription | null {
    return useStepIn(slot)
  }
  slots.set(useSlotAction, slot)
  return useSlotAction
}

/** What comes after Publish: first the way on from a stage that can publish. */
export const FURTHER_ACTIONS: readonly DocumentActionComponent[] = [
  actionFor({kind: 'next', optional: true}),
  ...(['request-changes', 'new-round', 'bypass', 'request-unpublishing'] as const).map((kind) =>
    actionFor({kind}),
  ),
]

export function isStepAction(action: DocumentActionComponent): boolean {
  return slots.has(action)
}

/** A slot past the last of a workflow's off-ramps shows nothing, yet Studio would run it on every keystroke. */
export function isSpareSlot(action: DocumentActionComponent, offRamps: number): boolean {
  const slot = slots.get(action)
  return slot?.kind === 'off-ramp' && slot.index >= offRamps
}

/**
 * An action for the off-ramp at one position in a type's workflow, which is absent when there is
 * none. Actions are listed before definitions load, so each possible off-ramp has a slot.
 * Its `action` is `workflowOffRamp.<slotIndex>`.
 */
export function createWorkflowOffRampSlotAction(
  documentType: string,
  slotIndex: number,
): DocumentActionComponent {
  const name = `workflowOffRamp.${slotIndex}`
  const action = actionFor({kind: 'off-ramp', documentType, index: slotIndex})
  return Object.assign(action, {action: name, displayName: name})
}

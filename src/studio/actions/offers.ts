import {useMemo} from 'react'
import type {DocumentActionComponent, DocumentActionDescription} from 'sanity'

import {usePaneView} from '../document/PaneView'
import {Feed, load, useFeed} from '../live/feed'
import type {Slot} from './describeOffer'

/** An action is a hook and cannot suspend, so the rules for commands load as a feed. */
const OFFERS = new Feed(load(() => import('./describeOffer')))

const STEP: Slot = {kind: 'step', optional: false}
const OPTIONAL_STEP: Slot = {kind: 'step', optional: true}
const REQUEST_CHANGES: Slot = {kind: 'request-changes'}
const NEW_ROUND: Slot = {kind: 'new-round'}

function useOffer(slot: Slot): DocumentActionDescription | null {
  const view = usePaneView()
  const {value: offers} = useFeed(view.standing.state === 'governed' ? OFFERS : undefined)
  return useMemo(() => offers?.describeOffer(slot, view) ?? null, [offers, slot, view])
}

/** The next step, in the place of Publish. It is absent where publishing is the next step. */
export function useStepAction(): DocumentActionDescription | null {
  return useOffer(STEP)
}

/** The way on from a stage that can publish. It comes after Publish. */
export function useOptionalStepAction(): DocumentActionDescription | null {
  return useOffer(OPTIONAL_STEP)
}

export function useRequestChangesAction(): DocumentActionDescription | null {
  return useOffer(REQUEST_CHANGES)
}

export function useNewRoundAction(): DocumentActionDescription | null {
  return useOffer(NEW_ROUND)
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
  return function useOffRampAction() {
    return useOffer(slot)
  }
}

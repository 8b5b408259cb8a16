import type {DocumentActionComponent, DocumentActionDescription} from 'sanity'

import {useDesk} from '../document/desk'
import {useHindrance, usePaneStanding} from '../document/usePane'
import {useTranslate} from '../i18n/translate'
import {Feed, load, useFeed} from '../live/feed'
import type {Slot} from './describeOffer'

/** An action is a hook and cannot suspend, so the rules for commands load as a feed. */
const OFFERS = new Feed(load(() => import('./describeOffer')))

function useOffer(slot: Slot): DocumentActionDescription | null {
  const standing = usePaneStanding()
  const hindrance = useHindrance()
  const translate = useTranslate()
  const desk = useDesk()
  const {value: offers} = useFeed(standing.state === 'governed' ? OFFERS : undefined)
  if (!offers || standing.state !== 'governed') return null
  return offers.describeOffer(slot, {standing, hindrance, desk, translate})
}

/** The next step, in the place of Publish. It is absent where publishing is the next step. */
export function useStepAction(): DocumentActionDescription | null {
  return useOffer({kind: 'step', optional: false})
}

/** The way on from a stage that can publish. It comes after Publish. */
export function useOptionalStepAction(): DocumentActionDescription | null {
  return useOffer({kind: 'step', optional: true})
}

export function useRequestChangesAction(): DocumentActionDescription | null {
  return useOffer({kind: 'request-changes'})
}

/**
 * An action for the off-ramp at one position in a type's workflow, which is absent when there is
 * none. Actions are listed before definitions load, so each possible off-ramp has a slot.
 */
export function createWorkflowOffRampSlotAction(
  documentType: string,
  slotIndex: number,
): DocumentActionComponent {
  return function useOffRampAction() {
    return useOffer({kind: 'off-ramp', documentType, index: slotIndex})
  }
}

import type {DocumentActionDescription} from 'sanity'

import {catalogText} from '../../react/text'
import {type PaneView, usePaneView} from '../document/PaneView'
import {FIRST_STRINGS} from '../document/firstStrings'
import {useWarning, wrapper} from './wrap'

/**
 * Greys out a Publish or Schedule publish that the door would refuse, and stands in for the door
 * where there is none. The action stays its owner's: it is disabled or delayed, never replaced.
 */
export const guardPublish = wrapper(function useGuardedPublish(useAction, props) {
  const action = useAction(props)
  const view = usePaneView()
  const {lookup, whyNotPublish: title, readOnlyReason, isVerdictStale, isScheduleRunning} = view
  const warned = useWarning(action, view.publishWarning)

  // The live copy is not judged, and a running schedule can always be paused. Resuming one is gated.
  if (!action || view.isLiveCopy || (isScheduleRunning && useAction.action === 'schedule'))
    return action
  if (!lookup || title) {
    return {...action, disabled: true, title, shortcut: null, onHandle: undefined, dialog: null}
  }
  const offersRecheck =
    isVerdictStale &&
    action.disabled &&
    !readOnlyReason &&
    !view.cannotPublish &&
    useAction.action === 'publish'
  return offersRecheck ? recheckAction(view) : warned
})

function recheckAction({lookup, queue, translate}: PaneView): DocumentActionDescription {
  const text = catalogText(FIRST_STRINGS, translate)
  return {
    label: text('step.recheck'),
    title: text('step.recheck.hint'),
    tone: 'default',
    disabled: queue.pending.length > 0,
    // A document that has no workflow any more has no trail to write to.
    onHandle: () => (lookup?.situation ? queue.ask({type: 'recheck'}) : location.reload()),
    dialog: queue.dialogs ? {type: 'custom', component: queue.dialogs} : undefined,
  }
}

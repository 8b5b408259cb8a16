import {useMemo} from 'react'
import type {DocumentActionDescription} from 'sanity'

import {isPublishedId} from '../../engine/document'
import {catalogText} from '../../react/text'
import {wordLiveChange} from '../document/wordLiveChange'
import {type PaneView, usePaneView} from '../document/PaneView'
import {PANE_STRINGS} from '../document/strings'
import {usePane} from '../document/usePane'
import {wordRefusals} from '../i18n/translate'
import {useWarning, wrapper} from './wrap'

/**
 * Greys out a Publish or Schedule publish that the door would refuse, and stands in for the door
 * where there is none. The action stays its owner's: it is disabled or delayed, never replaced.
 */
export const guardPublish = wrapper(function useGuardedPublish(useAction, props) {
  const action = useAction(props)
  const view = usePaneView()
  const {standing, refusals, hindrance, isVerdictStale, isScheduleRunning, translate} = view
  const warned = useWarning(
    action,
    useMemo(() => overwriteWarning(view), [view]),
  )
  const title = useMemo(() => wordRefusals(translate, refusals), [refusals, translate])

  // The live copy is not judged, and a running schedule can always be paused. Resuming one is gated.
  const isLiveCopy = isPublishedId(usePane().value._id)
  if (!action || isLiveCopy || (isScheduleRunning && useAction.action === 'schedule')) return action

  if (standing.state === 'loading' || refusals.length > 0) {
    return {...action, disabled: true, title, shortcut: null, onHandle: undefined, dialog: null}
  }
  const offersRecheck =
    isVerdictStale && action.disabled && !hindrance && useAction.action === 'publish'
  return offersRecheck ? recheckAction(view) : warned
})

function overwriteWarning({standing, schemaType, translate}: PaneView): string | undefined {
  return standing.state === 'governed'
    ? wordLiveChange(translate, schemaType, standing.situation)
    : undefined
}

function recheckAction({standing, desk, translate}: PaneView): DocumentActionDescription {
  const text = catalogText(PANE_STRINGS, translate)
  return {
    label: text('step.recheck'),
    title: text('step.recheck.hint'),
    tone: 'default',
    disabled: desk.pending.length > 0,
    // A document that has no workflow any more has no trail to write to.
    onHandle: () =>
      standing.state === 'governed'
        ? desk.ask({type: 'recheck'}, standing.situation)
        : location.reload(),
    dialog: desk.dialogs ? {type: 'custom', component: desk.dialogs} : undefined,
  }
}

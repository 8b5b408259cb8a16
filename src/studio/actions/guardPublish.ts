import type {DocumentActionDescription} from 'sanity'

import {overwrittenFields} from '../../engine/liveChanges'
import {publishRefusals} from '../../engine/publishing'
import type {Refusal} from '../../engine/refusal'
import {isPublishedId} from '../../engine/document'
import {useLasting} from '../commands/useLasting'
import {useDesk} from '../document/desk'
import {fieldTitles} from '../document/fieldTitles'
import {isVerdictStale, VALIDATION_SETTLES_MS} from '../document/isVerdictStale'
import {PANE_STRINGS} from '../document/strings'
import {useHindrance, usePane, usePaneRelease, usePaneStanding} from '../document/usePane'
import {useText, useTranslate, wordRefusals} from '../i18n/translate'
import type {Standing} from '../live/useStanding'
import {useWarning, wrapper} from './wrap'

/**
 * Holds Publish or Schedule publish to the live facts, since the validator's verdict may be old.
 * The action stays its owner's: it is disabled or delayed here, never replaced.
 */
export const guardPublish = wrapper(function useGuardedPublish(useAction, props) {
  const action = useAction(props)
  const pane = usePane()
  const standing = usePaneStanding()
  const translate = useTranslate()
  const text = useText(PANE_STRINGS)
  const isStale = useLasting(isVerdictStale(pane, standing), VALIDATION_SETTLES_MS)
  const recheck = useRecheck(standing)

  const overwritten = standing.state === 'governed' ? overwrittenFields(standing.situation) : []
  const fields = fieldTitles(pane.schemaType, overwritten)
  const warned = useWarning(action, fields && text('publish.overwrites', {fields}))

  // The live copy is not judged, and a running schedule can always be paused. Resuming one is gated.
  const hindrance = useHindrance()
  const pauses = usePaneRelease()?.state === 'scheduled' && useAction.action === 'schedule'
  if (!action || isPublishedId(pane.value._id) || pauses) return action

  if (standing.state === 'loading') return {...action, disabled: true, shortcut: null}
  const refusals = refusalsOf(standing)
  if (refusals.length > 0) {
    // A dialog that is already open must not be a way through either.
    const title = wordRefusals(translate, refusals)
    return {...action, disabled: true, title, shortcut: null, onHandle: undefined, dialog: null}
  }
  const offersRecheck = isStale && action.disabled && !hindrance && useAction.action === 'publish'
  return offersRecheck ? recheck : warned
})

function refusalsOf(standing: Standing): readonly Refusal[] {
  if (standing.state === 'blocked') return [standing.refusal]
  return standing.state === 'governed' ? publishRefusals(standing.situation) : []
}

function useRecheck(standing: Standing): DocumentActionDescription {
  const text = useText(PANE_STRINGS)
  const {ask, pending, dialogs} = useDesk()
  return {
    label: text('step.recheck'),
    title: text('step.recheck.hint'),
    tone: 'default',
    disabled: pending.length > 0,
    // A document that has no workflow any more has no trail to write to.
    onHandle: () =>
      standing.state === 'governed'
        ? ask({type: 'recheck'}, standing.situation)
        : location.reload(),
    dialog: dialogs ? {type: 'custom', component: dialogs} : undefined,
  }
}

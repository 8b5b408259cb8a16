import {type ReactNode, useEffect, useRef, useState} from 'react'

import {preview} from '../../engine/nextStep'
import {refusal, WorkflowError} from '../../engine/refusal'
import {useText, useTranslate, wordFailure} from '../i18n/translate'
import {Translated} from '../i18n/Translated'
import type {Governed} from '../live/useStanding'
import {type Intent, type Order, slugOf} from './intent'
import {MessageDialog} from './MessageDialog'
import {PromptDialog} from './PromptDialog'
import {promptFor} from './promptFor'
import {COMMAND_STRINGS} from './strings'
import {type Target, useCarryOut} from './useCarryOut'

export interface CommandFlowProps {
  order: Order
  standing: Governed
  target: Target
  /** Asks for confirmation even where the stage does not. */
  confirms?: boolean
  onClose: () => void
}

/** Takes one order from the click to its end: asks what has to be asked, sends it, and reports. */
export default function CommandFlow(props: CommandFlowProps): ReactNode {
  const {order, standing, target, onClose} = props
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const carryOut = useCarryOut(target)
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<string>()
  const [tasksError, setTasksError] = useState<string>()

  // A dialog follows the document, but stays put when it moves, so that nothing typed is lost.
  const [{situation, actor, awaitsTasks}, setShown] = useState(standing)
  if (!busy && standing.situation !== situation && slugOf(standing.situation) === order.seenSlug) {
    setShown(standing)
  }

  // Once a dialog has been open, closing its last task must not set the move off by itself.
  const [hasAsked, setHasAsked] = useState(props.confirms ?? false)
  const prompt = promptFor(situation, order.intent, actor, hasAsked)
  if (!awaitsTasks && prompt.kind === 'gated' && !hasAsked) setHasAsked(true)

  const send = async (intent: Intent, {closes = true} = {}): Promise<void> => {
    setBusy(true)
    setError(undefined)
    try {
      const result = await carryOut({intent, seenSlug: order.seenSlug})
      if (result.tasksError) setTasksError(wordFailure(translate, result.tasksError))
      else if (closes) return onClose()
    } catch (failure) {
      setError(wordFailure(translate, failure))
    }
    setBusy(false)
  }

  const read = useRef(situation)
  const confirm = (intent: Intent): void => {
    const hasChanged =
      vouchesFor(standing, intent) && read.current.fingerprint() !== situation.fingerprint()
    read.current = situation
    if (hasChanged)
      setError(wordFailure(translate, new WorkflowError([refusal('changed-meanwhile', {})])))
    else void send(intent)
  }

  const isUnasked = !awaitsTasks && prompt.kind === 'none'
  const isDecided = useRef(false)
  useEffect(() => {
    if (awaitsTasks || isDecided.current) return
    isDecided.current = true
    // oxlint-disable-next-line react/set-state-in-effect -- The click that mounted this is the event.
    if (isUnasked) void send(order.intent)
  })

  const state = {busy, error, onCancel: onClose}
  return (
    <Translated>
      {tasksError ? (
        <MessageDialog
          {...state}
          action={{label: text('command.repair'), onClick: () => void send({type: 'repairTasks'})}}
          message={text('command.tasks-failed', {failure: tasksError})}
          title={text('command.tasks-failed-title')}
        />
      ) : prompt.kind === 'none' ? (
        error && <MessageDialog {...state} title={text('command.failed')} />
      ) : (
        !awaitsTasks && (
          <PromptDialog
            {...state}
            intent={order.intent}
            onAside={(intent) => void send(intent, {closes: false})}
            onConfirm={confirm}
            prompt={prompt}
            situation={situation}
          />
        )
      )}
    </Translated>
  )
}

/** Whether the person would answer for the content, which may have changed behind the dialog. */
function vouchesFor({situation, actor}: Governed, intent: Intent): boolean {
  const ruling = intent.type === 'repairTasks' ? undefined : preview(situation, intent, actor)
  const entries = ruling?.ok ? ruling.entries : []
  return entries.some(
    ({event, signOff, fingerprint}) => fingerprint && (event === 'approve' || signOff),
  )
}

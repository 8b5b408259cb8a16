import {type ReactNode, useEffect, useEffectEvent, useRef, useState} from 'react'

import {preview} from '../../engine/nextStep'
import {refusal, WorkflowError} from '../../engine/refusal'
import type {Actor} from '../../engine/roles'
import type {Situation} from '../../engine/situation'
import {contentVouchedFor} from '../../engine/trail/entry'
import {useText, useTranslate, wordFailure} from '../i18n/translate'
import type {Governed} from '../live/useStanding'
import {type Intent, type Order, slugOf} from './intent'
import {MessageDialog} from './MessageDialog'
import {PromptDialog} from './PromptDialog'
import {promptFor} from './promptFor'
import {COMMAND_STRINGS} from './strings'
import {type Target, useCarryOut} from './useCarryOut'

interface CommandFlowProps {
  order: Order
  standing: Governed
  target: Target
  /** Told whether the order was carried out. */
  onClose: (isDone?: boolean) => void
}

/** Takes one order from the click to its end: asks what has to be asked, sends it, and reports. */
export function CommandFlow({order, standing, target, onClose}: CommandFlowProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const carryOut = useCarryOut(target)
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<string>()
  const [tasksError, setTasksError] = useState<string>()

  // A dialog follows the document, but stays put when it moves, so that nothing typed is lost.
  const [{situation, actor}, setShown] = useState(standing)
  if (!busy && standing.situation !== situation && slugOf(standing.situation) === order.seenSlug) {
    setShown(standing)
  }

  // Whether to ask is settled at the click. A dialog whose last task closes still waits for a yes.
  const [asks] = useState(() => promptFor(situation, order.intent, actor).kind !== 'none')
  const prompt = asks ? promptFor(situation, order.intent, actor, true) : ({kind: 'none'} as const)

  const send = async (intent: Intent, {closes = true} = {}): Promise<void> => {
    setBusy(true)
    setError(undefined)
    try {
      const result = await carryOut({intent, seenSlug: order.seenSlug})
      if (result.tasksError) setTasksError(wordFailure(translate, result.tasksError))
      else if (closes) return onClose(true)
    } catch (failure) {
      setError(wordFailure(translate, failure))
    }
    setBusy(false)
  }

  const read = useRef(situation)
  const confirm = (intent: Intent): void => {
    // The content may have changed behind the dialog, and a person answers only for what they saw.
    const current = vouchedFor(situation, intent, actor)
    const seen = vouchedFor(read.current, intent, actor) ?? read.current.fingerprint()
    const hasChanged = current !== undefined && current !== seen
    read.current = situation
    if (!hasChanged) return void send(intent)
    setError(wordFailure(translate, new WorkflowError([refusal('changed-meanwhile', {})])))
  }

  // With nothing to ask, the order goes at once. With nothing left to ask about, it is dropped.
  const hasEnded = useRef(false)
  const end = useEffectEvent(() => {
    if (hasEnded.current) return
    hasEnded.current = true
    if (asks) onClose()
    else void send(order.intent)
  })
  useEffect(() => {
    // oxlint-disable-next-line react/set-state-in-effect -- The click that mounted this is the event.
    if (prompt.kind === 'none') end()
  }, [prompt.kind])

  const state = {busy, error, onCancel: () => onClose()}
  if (tasksError) {
    return (
      <MessageDialog
        {...state}
        action={{label: text('command.repair'), onClick: () => void send({type: 'repairTasks'})}}
        message={text('command.tasks-failed', {failure: tasksError})}
        title={text('command.tasks-failed-title')}
      />
    )
  }
  if (prompt.kind === 'none')
    return error && <MessageDialog {...state} title={text('command.failed')} />
  return (
    <PromptDialog
      {...state}
      intent={order.intent}
      onAside={(intent) => void send(intent, {closes: false})}
      onConfirm={confirm}
      prompt={prompt}
      situation={situation}
      actor={actor}
    />
  )
}

function vouchedFor(situation: Situation, intent: Intent, actor: Actor): string | undefined {
  const ruling = intent.type === 'repairTasks' ? undefined : preview(situation, intent, actor)
  return ruling?.ok ? contentVouchedFor(ruling.entries) : undefined
}

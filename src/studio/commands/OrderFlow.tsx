import {type ReactNode, useState} from 'react'

import {refusal} from '../../engine/refusal'
import {useText, useTranslate, wordRefusals} from '../i18n/translate'
import {Translated} from '../i18n/Translated'
import type {Governed, Standing} from '../live/useStanding'
import {CommandFlow} from './CommandFlow'
import type {Order} from './intent'
import {MessageDialog} from './MessageDialog'
import {COMMAND_STRINGS} from './strings'
import type {Target} from './useCarryOut'

interface OrderFlowProps {
  standing: Standing
  orderFor: (standing: Governed) => Order
  target: Target
  onClose: (isDone?: boolean) => void
}

/** Waits until it is known how a document stands, then carries an order out or says why it cannot. */
export function OrderFlow({
  standing: current,
  orderFor,
  target,
  onClose,
}: OrderFlowProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  // Once begun, the flow stays: if the workflow goes away, the command's own refusal says so.
  // A refusal stays too, or the order would go off by itself when its cause has passed.
  const [standing, setStanding] = useState<Standing>({state: 'loading'})
  const isKnown = current.state === 'governed' ? !current.awaitsTasks : current.state !== 'loading'
  const follows =
    standing.state === 'loading' || (standing.state === 'governed' && current.state === 'governed')
  if (isKnown && follows && current !== standing) setStanding(current)

  if (standing.state === 'loading') return null
  const reason =
    standing.state === 'blocked'
      ? standing.refusal
      : refusal('no-workflow', {type: target.documentType})
  return (
    <Translated>
      {standing.state === 'governed' ? (
        <CommandFlow
          onClose={onClose}
          order={orderFor(standing)}
          standing={standing}
          target={target}
        />
      ) : (
        <MessageDialog
          error={wordRefusals(translate, [reason])}
          onCancel={() => onClose()}
          title={text('command.failed')}
        />
      )}
    </Translated>
  )
}

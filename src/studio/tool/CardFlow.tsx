import type {ReactNode} from 'react'

import {nextStep} from '../../engine/nextStep'
import type {Intent, Order} from '../commands/intent'
import {OrderFlow} from '../commands/OrderFlow'
import {useDocumentStanding} from '../commands/useDocumentStanding'
import type {Governed} from '../live/useStanding'
import type {Card} from './card'

export interface CardOrder {
  readonly card: Card
  readonly intent: Intent
}

/** Carries out an order from the tool, with the same dialogs as the document's own buttons. */
export function CardFlow({card, intent, onClose}: CardOrder & {onClose: () => void}): ReactNode {
  const orderFor = (standing: Governed): Order => ({
    intent: completed(intent, standing),
    seenSlug: card.seenSlug,
  })
  return (
    <OrderFlow
      onClose={onClose}
      orderFor={orderFor}
      standing={useDocumentStanding(card)}
      target={card}
    />
  )
}

/** As in the form, the last approval that is needed also moves the document on. */
function completed(intent: Intent, {situation, actor}: Governed): Intent {
  const step = intent.type === 'approve' ? nextStep(situation, actor) : undefined
  return step?.kind === 'approve-and-move' ? step.command : intent
}

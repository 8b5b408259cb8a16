import {type ReactNode, useMemo} from 'react'
import {filter, map} from 'rxjs'

import {releaseOf} from '../../engine/document'
import {nextStep} from '../../engine/nextStep'
import {refusal} from '../../engine/refusal'
import {editedCopy} from '../commands/editedCopy'
import type {Intent, Order} from '../commands/intent'
import {OrderFlow} from '../commands/OrderFlow'
import {Feed, useFeed} from '../live/feed'
import {type Governed, type Standing, useStanding} from '../live/useStanding'
import {useDocumentStore} from '../unstable'
import type {Card} from './card'

export interface CardOrder {
  readonly card: Card
  readonly intent: Intent
}

/** Loads the whole of the one document that someone is acting on, since the rules need it. */
export function useCardStanding(card: Card | undefined): Standing {
  const {pair} = useDocumentStore()
  const {id, documentId = '', documentType = ''} = card ?? {}
  const feed = useMemo(() => {
    if (!id) return undefined
    const copies = pair.editState(id, documentType, releaseOf(documentId)).pipe(
      filter(({ready}) => ready),
      map((state) => ({state: 'ready', value: editedCopy(state)}) as const),
    )
    return new Feed(copies, 0)
  }, [documentId, documentType, id, pair])
  const copy = useFeed(feed)
  const standing = useStanding(documentType, copy.value)
  const isGone = copy.state === 'ready' && !copy.value
  return useMemo(
    () => (isGone ? {state: 'blocked', refusal: refusal('not-found', {id: documentId})} : standing),
    [documentId, isGone, standing],
  )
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
      standing={useCardStanding(card)}
      target={card}
    />
  )
}

/** As in the form, the last approval that is needed also moves the document on. */
function completed(intent: Intent, {situation, actor}: Governed): Intent {
  const step = intent.type === 'approve' ? nextStep(situation, actor) : undefined
  return step?.kind === 'approve-and-move' ? step.command : intent
}

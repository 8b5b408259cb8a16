import type {ContentDocument} from '../../engine/content/document'
import {dependsOnContent} from '../../engine/questions/myWork'
import {fetchCopies} from '../../store/documents/subject'
import type {PluginWorkspace} from '../workspace/workspace'
import {type Card, cardOf} from './card'

/** Enough for every card in view, and the rest are fetched again. */
const MOST_KEPT = 500
const kept = new WeakMap<PluginWorkspace, Map<string, ContentDocument>>()

/** Gives the cards whose standing depends on their content all of it. A revision is fetched once. */
export async function withContent(
  workspace: PluginWorkspace,
  cards: readonly Card[],
  needsContent = dependsOnContent,
): Promise<(card: Card) => Card> {
  const known = new Map((kept.get(workspace)?.size ?? 0) > MOST_KEPT ? [] : kept.get(workspace))
  const wanted = cards.filter(({isPublished, situation}) => !isPublished && needsContent(situation))
  const stale = wanted.filter(
    ({documentId, seenRevision}) => known.get(documentId)?._rev !== seenRevision,
  )
  const {found} = await fetchCopies(
    workspace.client,
    stale.map(({documentId}) => documentId),
  )
  for (const [id, document] of found) known.set(id, document)
  kept.set(workspace, known)

  return (card) => {
    const whole = wanted.includes(card) && known.get(card.documentId)
    if (!whole) return card
    const {document, workflow} = card.situation
    const filled = cardOf(workflow, {
      ...whole,
      _arrivedAt: document._arrivedAt,
      _deadline: document._deadline,
      _request: document._request,
      _isLive: document._isLive,
      _live: document._live,
    })
    return {...filled, seenFingerprint: filled.situation.fingerprint()}
  }
}

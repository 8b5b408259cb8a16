import type {SanityClient} from '@sanity/client'

import {recordsOf} from '../../engine/json'
import {arrivalOf, type Situation} from '../../engine/situation'
import {isStaleOrTransient, retrying} from '../../store/api/failure'
import {RECEIPTS_OPTIONS, keepReceipts, receiptsId} from '../../store/receipts/receipts'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from '../run/context'
import type {WorkflowReview} from '../events/events'
import type {OutboxItem} from '../delivery/deliver'
import {reviewFor} from './link'

// An edit makes every link out of date, and leaves no entry. So the server remembers which content
// each person last got a link to, and sends another when the content is no longer that.

/** While someone is typing, each new link would soon die too. */
const QUIET_MS = 10 * 60_000

/** The message has gone out, so a failure here must not have it sent again. The next reminder has a link in any case. */
export async function noteLinks(
  client: SanityClient,
  userId: string,
  reviews: readonly WorkflowReview[],
): Promise<void> {
  for (const {documentId, visitKey, fingerprint} of reviews) {
    const id = receiptsId('links', documentId)
    await retrying(async () => {
      const stored = await client.getDocument(id, RECEIPTS_OPTIONS)
      const known = recordsOf(stored?.links).filter((link) => link.visitKey === visitKey)
      const last = known.find(({_key}) => _key === userId)
      if (last?.fingerprint === fingerprint) return
      const link = {_key: userId, visitKey, fingerprint, count: Number(last?.count ?? 0) + 1}
      await keepReceipts(client, id, stored, {
        subject: documentId,
        links: [...known.filter((other) => other !== last), link],
      })
    }, isStaleOrTransient).catch((error: unknown) =>
      console.warn(`A link to ${documentId} was sent, and not noted`, error),
    )
  }
}

/** For each person whose approval is still needed, and whose link an edit has killed. Only the first is sent while edits go on. */
export async function renewals(
  context: RunContext,
  situation: Situation,
): Promise<{due: OutboxItem[]; awaitsQuiet?: boolean}> {
  const {
    document,
    workflow,
    position: {place},
  } = situation
  const arrival = arrivalOf(situation)
  if (!arrival || !place?.notifies || !workflow.roles.some(({approveByLink}) => approveByLink))
    return {due: []}
  const people = await context.people()
  const review = reviewFor(situation, people)
  if (!review) return {due: []}

  const stored = await context.backend.client.getDocument(
    receiptsId('links', document._id),
    RECEIPTS_OPTIONS,
  )
  const at = String(document._updatedAt)
  const isQuiet = context.now - Date.parse(at) > QUIET_MS
  const outdated = recordsOf(stored?.links).filter(
    ({_key, visitKey, fingerprint}) =>
      visitKey === review.visitKey &&
      review.userIds.includes(String(_key)) &&
      fingerprint !== review.fingerprint,
  )
  const due = outdated
    .filter(({count}) => isQuiet || count === 1)
    .map(({_key: userId, count}): OutboxItem => {
      const about = documentRef(context, document)
      const name = `${arrival._key}/${about.release ?? 'draft'}/${userId}/${count}/link-renewed`
      const event = {
        type: 'link-renewed',
        id: `${about.id}/${name}`,
        recipients: recipientsOf(people, [String(userId)]),
        isMuted: false,
        document: about,
        workflow: workflowRef(workflow),
        actor: personRef(people, arrival.completedBy.userId),
        at,
        to: {slug: place.slug, label: place.label},
        review,
      } as const
      return [name, () => [event]]
    })
  return {due, awaitsQuiet: due.length < outdated.length}
}

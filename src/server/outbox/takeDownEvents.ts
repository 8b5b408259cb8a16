import {getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {withDeputies} from '../../engine/definition/absence'
import type {Workflow} from '../../engine/definition/workflow'
import {lookUp} from '../../engine/lookUp'
import type {Situation} from '../../engine/situation'
import {isAnswer, isTakeDown, openRequest} from '../../engine/trail/attention'
import type {TakeDown} from '../../store/evidence/notes'
import {fetchCopies} from '../../store/documents/subject'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from '../run/context'
import type {WorkflowTrailEvent} from '../events/events'
import type {OutboxItem} from '../delivery/deliver'

/** A take-down that answered a request. An empty `author` is someone unknown. */
type Answer = Pick<TakeDown, 'author' | 'at'> &
  Required<Pick<TakeDown, 'request'>> & {readonly reason?: string}

/** For whoever asked: from a trail, or from the server's notes where the page has no trail left that says so. */
export async function takeDownEvents(
  context: RunContext,
  documentId: string,
  situation: Situation | undefined,
  takeDowns: readonly TakeDown[],
  since: number,
): Promise<OutboxItem[]> {
  const definitions = await context.backend.definitions()
  const noted = takeDowns.flatMap(({request, title, documentType: _type = '', ...takeDown}) => {
    const document = situation?.document ?? {_id: getPublishedId(documentId), _type, title}
    const workflow = (situation ?? lookUp(definitions, {document}).situation)?.workflow
    return request && workflow ? {answer: {...takeDown, request}, document, workflow} : []
  })
  const inTrail = situation ? answersIn(situation).map((answer) => ({...situation, answer})) : []
  // History knows best who it was and when, and only a trail knows why.
  const answers = new Map<string, {answer: Answer; document: ContentDocument; workflow: Workflow}>()
  for (const found of [...noted, ...inTrail]) {
    const known = answers.get(found.answer.request.key)?.answer
    const {author, request} = found.answer
    if (!known || (author && (!known.author || known.author === author)))
      answers.set(request.key, found)
  }
  return [...answers.values()]
    .filter(({answer}) => Date.parse(answer.at) >= since)
    .map(({answer, document, workflow}): OutboxItem => [
      answerName(answer.request.key),
      async () => {
        const event = await eventOf(context, workflow, document, answer, situation)
        // Asked last, since the publisher may be putting the page back just now.
        const {found} = await fetchCopies(context.backend.client, [getPublishedId(documentId)])
        return found.size > 0 ? [] : [event]
      },
    ])
}

export function answerName(requestKey: string): string {
  return `${requestKey}/unpublished`
}

function answersIn({trail: {entries}}: Situation): Answer[] {
  return entries.flatMap((entry, at) => {
    const request =
      isAnswer(entry) && entry.event !== 'declineUnpublishing' && openRequest(entries.slice(0, at))
    if (!request) return []
    return {
      ...(isTakeDown(entry)
        ? {author: entry.completedBy.userId, reason: entry.reason}
        : {author: ''}),
      at: entry.completedAt,
      request: {key: request._key, userId: request.completedBy.userId},
    }
  })
}

async function eventOf(
  context: RunContext,
  workflow: Workflow,
  about: ContentDocument,
  {author, at, request, reason}: Answer,
  situation: Situation | undefined,
): Promise<WorkflowTrailEvent> {
  const people = await context.people()
  const document = documentRef(context, about)
  const {slug, label} = situation?.position.place ?? workflow.stages[0]
  return {
    type: 'unpublished',
    id: `${document.id}/${request.key}/unpublished`,
    recipients: recipientsOf(
      people,
      request.userId === author ? [] : withDeputies([request.userId], people),
    ),
    isMuted: false,
    document,
    workflow: workflowRef(workflow),
    actor: personRef(people, author),
    at,
    to: {slug, label},
    reason,
  }
}

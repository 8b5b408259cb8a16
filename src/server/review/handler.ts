import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import {type ContentDocument, titleOf} from '../../engine/content/document'
import {hash} from '../../engine/content/fingerprint'
import {isGuest} from '../../engine/definition/roles'
import {approversOf, reviewRefusals} from '../../engine/gates/approvals'
import {lookUp} from '../../engine/lookUp'
import {WorkflowError} from '../../engine/refusal'
import {arrivalOf} from '../../engine/situation'
import {readEntries} from '../../engine/trail/entry'
import {withReleasesApi} from '../../store/apiVersion'
import {type Backend, backendOf} from '../../store/backend'
import {withReasons} from '../../store/record/fetchRecord'
import {fetchWithRecord} from '../../store/record/fillRecord'
import {runCommand} from '../../store/runCommand'
import {sayIn, wordRefusal, type WorkflowWording} from '../channels/message'
import {personRef} from '../context'
import type {WorkflowPerson} from '../events'
import {fetchEveryone} from '../everyone'
import {readBody} from '../readBody'
import {type Claim, claimOf, mayUseLink, requireSecret} from './link'
import {endingPage, type ReviewPage, reviewPage} from './page'
import {textChanges} from './textChanges'

export interface WorkflowReviewHandlerOptions {
  /** A client whose token can write drafts. The publisher has to have the same one, or trust it. */
  readonly client: SanityClient
  /** The one that the notifier's `reviewLinks` has. */
  readonly secret: string
  /** The address at which the site shows this draft or version, if it can. */
  readonly previewUrl?: (
    document: ContentDocument,
  ) => string | undefined | Promise<string | undefined>
  /** Other words, for everyone or by reviewer. What is left out stays English. */
  readonly wording?: WorkflowWording | ((reviewer: WorkflowPerson) => WorkflowWording | undefined)
}

const MOST_BYTES = 64 * 1024

/** A route for review links. GET only shows, because mail scanners follow links. POST answers. */
export function createWorkflowReviewHandler(
  options: WorkflowReviewHandlerOptions,
): (request: Request) => Promise<Response> {
  const {client, secret, wording} = options
  requireSecret(secret)
  if (!client.config().token)
    throw new TypeError('The review handler needs a `client` with a token')
  const common = typeof wording === 'function' ? undefined : wording

  return async (request) => {
    if (!['GET', 'HEAD', 'POST'].includes(request.method))
      return new Response(null, {status: 405, headers: {allow: 'GET, HEAD, POST'}})
    const claim = claimOf(client, secret, new URL(request.url).searchParams.get('token') ?? '')
    if (!claim) return endingPage(sayIn(common), 'invalid')
    try {
      return await respond(options, backendOf(withReleasesApi(client)), claim, request)
    } catch (error) {
      console.error(`The review of ${claim.documentId} failed`, error)
      return endingPage(sayIn(common), 'failed')
    }
  }
}

async function respond(
  options: WorkflowReviewHandlerOptions,
  backend: Backend,
  claim: Claim,
  request: Request,
): Promise<Response> {
  const {documentId, userId, visitKey, fingerprint} = claim
  const [people, {edited, live, record}] = await Promise.all([
    fetchEveryone(backend),
    fetchWithRecord(backend.client, documentId),
  ])
  const reviewer = people.find(({id}) => id === userId)
  const wording =
    typeof options.wording === 'function'
      ? options.wording(personRef(people, userId))
      : options.wording
  const say = sayIn(wording)
  if (!(Date.now() < claim.expiresAt)) return endingPage(say, 'expired')

  // Every link of one person for one content in one visit comes to the same command.
  const commandId = hash([userId, visitKey, fingerprint].join()).slice(0, 16)
  const isAnswered = [edited, live].some((copy) =>
    readEntries(copy?.statuses).some(({_key}) => _key.startsWith(`${commandId}-`)),
  )
  if (isAnswered) return endingPage(say, 'answered')

  const situation =
    edited &&
    lookUp(await backend.definitions(), {document: withReasons(edited, record), live}).situation
  const stage = situation?.position.place
  if (
    !edited ||
    !situation ||
    stage?.kind !== 'stage' ||
    arrivalOf(situation)?._key !== visitKey ||
    situation.fingerprint() !== fingerprint
  ) {
    return endingPage(say, 'outdated')
  }
  if (
    !reviewer ||
    !mayUseLink(situation.workflow, stage, reviewer) ||
    reviewRefusals(situation, stage, reviewer).length > 0
  )
    return endingPage(say, 'not-allowed')
  if (approversOf(situation, stage).includes(userId)) return endingPage(say, 'answered')

  const show = async (objection?: ReviewPage['objection']): Promise<Response> => {
    const submitted = situation.trail.entries.findLast(({submits}) => submits)
    const {reason: note, attachment} =
      [arrivalOf(situation), submitted].find((entry) => entry?.reason ?? entry?.attachment) ?? {}
    return reviewPage(say, {
      title: titleOf(edited) ?? getPublishedId(documentId),
      stage: stage.label,
      reviewer: reviewer.name,
      submission: submitted && {
        by: personRef(people, submitted.completedBy.userId).name,
        note,
        attachment,
      },
      previewUrl: await options.previewUrl?.(edited),
      changes: textChanges(situation),
      objection,
    })
  }
  if (request.method !== 'POST') return show()

  const form = new URLSearchParams(await readBody(request, MOST_BYTES))
  const [answer, reason] = [form.get('answer'), form.get('reason') ?? '']
  if (answer !== 'approve' && answer !== 'changes')
    return show({message: say('review.unreadable'), reason})
  try {
    await runCommand(backend, {
      documentId,
      documentType: edited._type,
      command: {type: answer === 'approve' ? 'approve' : 'requestChanges', reason},
      commandId,
      advances: true,
      seenFingerprint: fingerprint,
      seenVisit: visitKey,
      actor: () => reviewer,
      link: {guestName: isGuest(reviewer) ? reviewer.name : undefined},
    })
    return endingPage(say, answer === 'approve' ? 'approved' : 'changes-requested')
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error
    if (error.refusals.some(({cause}) => cause.endsWith('-meanwhile')))
      return endingPage(say, 'outdated')
    return show({message: error.refusals.map((one) => wordRefusal(one, wording)).join(' '), reason})
  }
}

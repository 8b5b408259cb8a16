import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import type {Command} from '../../engine/commands/command'
import {type ContentDocument} from '../../engine/content/document'
import {nameOf} from '../../engine/content/title'
import {hash} from '../../engine/content/fingerprint'
import {isGuest} from '../../engine/definition/roles'
import {hasApproved, reviewRefusals} from '../../engine/gates/approvals'
import {lookUp} from '../../engine/lookUp'
import {WorkflowError} from '../../engine/refusal'
import {arrivalOf, type Situation} from '../../engine/situation'
import {readEntries} from '../../engine/trail/entry'
import {withReleasesApi} from '../../store/api/apiVersion'
import {type Backend, backendOf} from '../../store/situation/backend'
import {handleOf} from '../../store/documents/subject'
import type {Person} from '../../store/people/people'
import {randomId} from '../../store/record/addition'
import {withReasons} from '../../store/record/fetchRecord'
import {fetchWithRecord, type RecordedCopies} from '../../store/record/fillRecord'
import {runCommand} from '../../store/commands/runCommand'
import {checkLocale, localeFor, wordingIn, type WorkflowLocale} from '../channels/locale'
import {sayIn, wordRefusals, type WorkflowWording} from '../channels/message'
import {personRef} from '../run/context'
import type {WorkflowPerson} from '../events/events'
import {fetchAddressBook} from '../run/fetchAddressBook'
import {examinerOf} from '../run/examiner'
import {readBody} from '../http/readBody'
import {describeContent} from './describeContent'
import {type Claim, claimOf, mayUseLink, requireSecret, reviewerOf, reviewFor} from './link'
import {endingPage, type ReviewPage, reviewPage, type ShownPart} from './page'
import {fetchPartsToReview} from './partsToReview'

export interface WorkflowReviewHandlerOptions {
  /** A client whose token can write drafts. From its first answer on, the publisher trusts it. */
  readonly client: SanityClient
  /** The one that the notifier's `reviewLinks` has. */
  readonly secret: string
  /** The address at which the site shows this draft or version, if it can. */
  readonly previewUrl?: (
    document: ContentDocument,
  ) => string | undefined | Promise<string | undefined>
  /** The page's language, such as `de-DE`, for everyone or by reviewer. Default: English. */
  readonly locale?: WorkflowLocale
  /** Other words, for everyone or by reviewer. What is left out is in the `locale`. */
  readonly wording?: WorkflowWording | ((reviewer: WorkflowPerson) => WorkflowWording | undefined)
}

const MOST_BYTES = 64 * 1024

/** A route for review links. GET only shows, because mail scanners follow links. POST answers. */
export function createWorkflowReviewHandler(
  options: WorkflowReviewHandlerOptions,
): (request: Request) => Promise<Response> {
  const {client, secret} = options
  checkLocale(options.locale)
  requireSecret(secret)
  if (!client.config().token)
    throw new TypeError('The review handler needs a `client` with a token')

  return async (request) => {
    if (!['GET', 'HEAD', 'POST'].includes(request.method))
      return new Response(null, {status: 405, headers: {allow: 'GET, HEAD, POST'}})
    const claim = claimOf(client, secret, new URL(request.url).searchParams.get('token') ?? '')
    if (!claim) return endingPage(sayIn(await wordingFor(options)), 'invalid')
    try {
      return await respond(options, backendOf(withReleasesApi(client)), claim, request)
    } catch (error) {
      console.error(`The review of ${claim.documentId} failed`, error)
      return endingPage(sayIn(await wordingFor(options)), 'failed')
    }
  }
}

/** There is no reviewer where the link does not say who is reading. */
function wordingFor(
  {locale, wording}: WorkflowReviewHandlerOptions,
  reviewer?: WorkflowPerson,
): Promise<WorkflowWording> {
  const own = typeof wording === 'function' ? reviewer && wording(reviewer) : wording
  return wordingIn(localeFor(locale, reviewer), own)
}

async function respond(
  options: WorkflowReviewHandlerOptions,
  backend: Backend,
  claim: Claim,
  request: Request,
): Promise<Response> {
  const {documentId, visitKey, fingerprint} = claim
  const [people, {edited, live, record}] = await Promise.all([
    fetchAddressBook(backend),
    fetchWithRecord(backend.client, documentId),
  ])
  const reviewer = reviewerOf(people, claim.userId)
  const userId = reviewer?.id ?? claim.userId
  const wording = await wordingFor(options, personRef(people, userId))
  const say = sayIn(wording)
  if (!(Date.now() < claim.expiresAt)) return endingPage(say, 'expired')

  const question = questionOf(userId, visitKey, fingerprint)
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
    const isAskedAgain = situation && reviewFor(situation, people)?.userIds.includes(userId)
    const isDone = !isAskedAgain && isAnswered({edited, live}, userId, question)
    return endingPage(say, isDone ? 'answered' : 'outdated')
  }
  if (
    !reviewer ||
    !mayUseLink(situation.workflow, stage, reviewer) ||
    reviewRefusals(situation, stage, reviewer).length > 0
  )
    return endingPage(say, 'not-allowed')
  if (hasApproved(situation, stage, reviewer)) return endingPage(say, 'answered')

  const {toReview, unreviewed, refused} = await fetchPartsToReview(backend, situation, reviewer)
  const form = request.method === 'POST' && new URLSearchParams(await readBody(request, MOST_BYTES))
  const ticked = form ? form.getAll('part') : undefined
  const word = ({refusals}: WorkflowError): string => wordRefusals(refusals, wording)

  const show = async (objection?: ReviewPage['objection']): Promise<Response> => {
    const submitted = situation.trail.entries.findLast(({submits}) => submits)
    const {reason: note, attachment} =
      [arrivalOf(situation), submitted].find((entry) => entry?.reason ?? entry?.attachment) ?? {}
    const parts: ShownPart[] = []
    for (const {situation: part, title, seen} of toReview) {
      const isTicked = ticked?.some((one) => one.startsWith(`${part.document._id} `)) ?? true
      parts.push({...(await describeContent(backend, part, say)), title, seen, isTicked})
    }
    const others =
      unreviewed.length > 0 && say('review.parts.unreviewed', {titles: {all: unreviewed}})
    return reviewPage(say, {
      title: nameOf(edited),
      stage: stage.label,
      reviewer: reviewer.name,
      submission: submitted && {
        by: personRef(people, submitted.completedBy.userId).name,
        note,
        attachment,
      },
      previewUrl: await options.previewUrl?.(edited),
      ...(await describeContent(backend, situation, say)),
      parts,
      otherParts: others || (refused && word(refused)),
      objection,
    })
  }
  if (!form) return show()

  const [answer, reason] = [form.get('answer'), form.get('reason') ?? '']
  if (answer !== 'approve' && answer !== 'changes')
    return show({message: say('review.unreadable'), reason})
  const parts = toReview.filter(({seen}) => ticked?.includes(seen))
  if (parts.length !== new Set(ticked).size)
    return show({message: say('review.parts.changed'), reason})

  const sentWith = parts.length > 0 ? getPublishedId(documentId) : undefined
  const command = {
    type: answer === 'approve' ? 'approve' : 'requestChanges',
    reason,
    sentWith,
  } as const
  try {
    // The entry is this token's word for the reviewer's, which has to stand when the token is replaced.
    await examinerOf(backend).roster()
    await answerFor(backend, situation, reviewer, command)
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error
    if (isAnswered(await fetchWithRecord(backend.client, documentId), userId, question))
      return endingPage(say, 'answered')
    if (error.refusals.some(({cause}) => cause.endsWith('-meanwhile')))
      return endingPage(say, 'outdated')
    return show({message: word(error), reason})
  }
  const warnings: string[] = []
  for (const {situation: part, title} of parts) {
    await answerFor(backend, part, reviewer, command).catch((error: unknown) => {
      if (!(error instanceof WorkflowError))
        console.error(`The review of ${part.document._id} failed`, error)
      const why = error instanceof WorkflowError ? word(error) : ''
      warnings.push(say('review.parts.failed', {title, why}))
    })
  }
  return endingPage(say, answer === 'approve' ? 'approved' : 'changes-requested', warnings)
}

/** Answers for exactly this visit and this content. */
function answerFor(
  backend: Backend,
  seen: Situation,
  reviewer: Person,
  command: Command,
): Promise<unknown> {
  const [seenVisit, seenFingerprint] = [arrivalOf(seen)?._key, seen.fingerprint()]
  return runCommand(backend, {
    ...handleOf(seen),
    command,
    commandId: questionOf(reviewer.id, seenVisit, seenFingerprint) + randomId().slice(0, 8),
    advances: true,
    seenFingerprint,
    seenVisit,
    actor: () => reviewer,
    link: {guestName: isGuest(reviewer) ? reviewer.name : undefined},
  })
}

/** The key of an answer begins with this, whichever of the person's links for this content they used. */
function questionOf(userId: string, visitKey: string | undefined, fingerprint: string): string {
  return hash([userId, visitKey, fingerprint].join()).slice(0, 16)
}

function isAnswered({edited, live}: RecordedCopies, userId: string, question: string): boolean {
  const last = readEntries((edited ?? live)?.statuses).findLast(
    ({_key, event, completedBy}) =>
      _key.startsWith(question) || (event === 'withdrawApproval' && completedBy.userId === userId),
  )
  return last?._key.startsWith(question) === true
}

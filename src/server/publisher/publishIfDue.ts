import {getDraftId, getPublishedId, getVersionFromId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {hash} from '../../engine/content/fingerprint'
import {LIMITS} from '../../engine/definition/limits'
import type {Workflow} from '../../engine/definition/workflow'
import {standingFailure} from '../../engine/questions/notices'
import {sentWithOf} from '../../engine/questions/together'
import type {Part} from '../../engine/questions/parts'
import {isKeptFromPublishing, takenDown} from '../../engine/questions/takenDown'
import {type Refusal, refusal, WorkflowError} from '../../engine/refusal'
import type {Situation, Subject} from '../../engine/situation'
import {examine} from '../../store/evidence/examine'
import {vet} from '../../store/evidence/vet'
import {retrying} from '../../store/api/failure'
import {fetchLookup, fetchSituation, withPublishFacts} from '../../store/situation/fetchSituation'
import {publish} from '../../store/publishing/publish'
import {runCommand} from '../../store/commands/runCommand'
import {fetchAwaited} from '../../store/parts/fetchAwaited'
import {WorkflowPublishError} from '../../store/publishing/unready'
import {fetchCopies, handleOf} from '../../store/documents/subject'
import {markNotedTakeDown} from '../../store/commands/markTakeDown'
import {localeFor, wordingIn, type WorkflowLocale} from '../channels/locale'
import {wordRefusals} from '../channels/message'
import {personRef} from '../run/context'
import type {ServerExaminer} from '../run/examiner'

/** What became of one draft. */
export interface WorkflowPublication {
  readonly documentId: string
  /**
   * `waiting`: the draft is not ready to publish yet, or another run has already published it.
   * `refused`: it is ready by its trail, which now says why it was not published.
   */
  readonly state: 'published' | 'waiting' | 'refused'
  readonly refusals: readonly Refusal[]
}

export function hasPublisher({stages}: Workflow): boolean {
  return stages.some(({autoPublish}) => autoPublish)
}

export function publishesItself({position: {place}}: Situation): boolean {
  return place?.kind === 'stage' && place.publishable && place.autoPublish
}

/** People are still working on it, or someone else got there first. */
const NOT_DUE: readonly Refusal['code'][] = [
  'stage-not-publishable',
  'approvals-missing',
  'edits-unconfirmed',
  'tasks-open',
  'content-changed',
  'already-there',
  'not-found',
  'not-applicable',
  'conflict',
]

function isNotDue({code, cause}: Refusal): boolean {
  // No step of the workflow takes a mark away.
  if (cause === 'marked-to-unpublish') return false
  return NOT_DUE.includes(code) || cause === 'was-taken-down' || cause === 'comments-open'
}

interface Outcome {
  /** Of the document, and then of the parts that went live with it. */
  readonly publications: [WorkflowPublication, ...WorkflowPublication[]]
  readonly hasDraft: boolean
}

/** Publishes a changed document's draft, if its stage does that and its review is verified. */
export async function publishIfDue(
  examiner: ServerExaminer,
  changedId: string,
  locale?: WorkflowLocale,
): Promise<Outcome> {
  const {backend} = examiner
  const documentId = getPublishedId(changedId)
  const ids = [...new Set([changedId, getDraftId(documentId), documentId])]
  const {found} = await retrying(() => fetchCopies(backend.client, ids))
  const ended = (state: 'waiting' | 'refused', refusals: readonly Refusal[] = []): Outcome => ({
    publications: [{documentId, state, refusals}],
    hasDraft: found.has(getDraftId(documentId)),
  })
  const situationOf = async (
    document: ContentDocument | undefined,
  ): Promise<Situation | undefined> =>
    document && (await fetchLookup(backend, {document, live: found.get(documentId)})).situation

  // A version waits for its release, but may yet be copied to the draft when its history is gone.
  const version = getVersionFromId(changedId) && (await situationOf(found.get(changedId)))
  if (version && hasPublisher(version.workflow)) await examine(examiner, changedId, {keeps: true})
  const situation = await situationOf(found.get(getDraftId(documentId)))
  if (!situation || !hasPublisher(situation.workflow)) return ended('waiting')
  const notes = await examine(examiner, documentId, {keeps: true})
  const isDown = (await markNotedTakeDown(backend, situation, notes)) || takenDown(situation)
  if (!publishesItself(situation)) return ended('waiting')
  if (isDown) return ended('waiting', [refusal('was-taken-down', {})])

  let parts: Part[] = []
  try {
    // They all go in one transaction, when the last of them is ready.
    parts = await fetchAwaited(backend, situation)
    await publish(backend, [handleOf(situation), ...parts.map(handleOf)], {
      userId: await examiner.ownId(),
      vet: (subject) => whyNotByItself(examiner, subject),
    })
    return {publications: [published(situation), ...parts.map(published)], hasDraft: false}
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error
    const {refusals, isPassing} = holdUpOf(error, situation, parts)
    const isRefused = !isPassing && (await noteFailure(examiner, situation, refusals, locale))
    return ended(isRefused ? 'refused' : 'waiting', refusals)
  }
}

function published({document}: Subject): WorkflowPublication {
  return {documentId: getPublishedId(document._id), state: 'published', refusals: []}
}

/** The draft's own refusals come before the others'. Nobody has to be told of a hold-up that is passing. */
function holdUpOf(
  error: WorkflowError,
  situation: Situation,
  awaited: readonly Part[],
): {refusals: readonly Refusal[]; isPassing: boolean} {
  const ownId = getPublishedId(situation.document._id)
  const unready = error instanceof WorkflowPublishError ? error.documents : []
  const own = unready.find(({documentId}) => documentId === ownId)
  if (own || unready.length === 0) {
    const {refusals} = own ?? error
    return {refusals, isPassing: refusals.some(isNotDue)}
  }
  // A part leaves it to its page to say what holds them up.
  const isPart = awaited.some(
    ({document}) => getPublishedId(document._id) === sentWithOf(situation),
  )
  return {
    refusals: unready.map(({documentId, title}) => waitsForPart(documentId, title)),
    isPassing: isPart || (awaited.every(isUnderWay) && !standingFailure(situation)),
  }
}

/** The id is for the tick, which watches that part. */
function waitsForPart(id: string, title: string): Refusal {
  const details = {id, title}
  return refusal('waits-for-part', details)
}

/** It has been submitted, so its own workflow has someone see to it. */
function isUnderWay({lookup: {situation}}: Part): boolean {
  const place = situation && !takenDown(situation) ? situation.position.place : undefined
  return place?.kind === 'stage' && place.index > 0
}

/** Asked of the very revision that would go live. */
async function whyNotByItself(examiner: ServerExaminer, subject: Subject): Promise<Refusal[]> {
  const {backend} = examiner
  const situation = await fetchSituation(backend, subject)
  const {document, live, workflow} = situation
  if (!publishesItself(situation) || isKeptFromPublishing(situation))
    return [refusal('nothing-to-do', {})]
  if (!workflow.reviewEdits) return [refusal('not-reviewed', {})]
  if (live && live._type !== document._type) return [refusal('other-type', {})]
  // Whoever writes the draft also writes the fields by which a filter picks its workflow.
  const ofLive = live && (await fetchLookup(backend, {document: live, live}))
  if (ofLive?.state === 'blocked') return [ofLive.refusal]
  const {id = workflow.id, title = ''} = ofLive?.situation?.workflow ?? {}
  if (id !== workflow.id) return [refusal('other-workflow-live', {title})]

  const [definitions, judged, notes, people] = await Promise.all([
    backend.definitions(),
    withPublishFacts(backend, situation, true),
    examine(examiner, document._id, {keeps: true, looksAgain: !live}),
    examiner.people(),
  ])
  return vet(definitions, judged, notes, (userId) => personRef(people, userId).name)
}

/** Says why in the draft's trail. False if the draft has changed meanwhile, which sets off another run. */
async function noteFailure(
  {backend, ownId}: ServerExaminer,
  {document, trail, fingerprint}: Situation,
  refusals: readonly Refusal[],
  locale: WorkflowLocale | undefined,
): Promise<boolean> {
  // The entry sets off the trigger again, so its key has to tell that it is the same failure.
  const last = trail.entries.findLast(({event}) => event !== 'publishFailure')
  const causes = refusals.map(({cause, details}) =>
    cause === 'waits-for-part' ? details.id : cause,
  )
  const failure = hash([last?._key, fingerprint(), ...causes].join()).slice(0, 10)
  if (trail.entries.some(({_key}) => _key.startsWith(failure))) return true
  const message = wordRefusals(refusals, await wordingIn(localeFor(locale)))
  const command = {type: 'notePublishFailure', reason: message.slice(0, LIMITS.reason)} as const
  try {
    await runCommand(backend, {
      ...handleOf({document}),
      // Two runs on one revision make one entry. A copy that lacks it gets one of its own.
      commandId: failure + hash(String(document._rev)).slice(0, 6),
      actor: async () => ({id: await ownId(), projectRoles: [], isRobot: true}),
      command,
      async commandFor({_rev}) {
        if (_rev !== document._rev) throw new WorkflowError([refusal('busy', {})])
        return command
      },
    })
    return true
  } catch (error) {
    if (error instanceof WorkflowError && error.refusals.some(isNotDue)) return false
    throw error
  }
}

import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId} from '@sanity/client/csm'

import {hash} from '../engine/content/fingerprint'
import {LIMITS} from '../engine/definition/limits'
import type {Actor} from '../engine/definition/roles'
import {type Refusal, WorkflowError} from '../engine/refusal'
import {errorMessage} from '../store/apiError'
import {withReleasesApi} from '../store/apiVersion'
import {type Backend, backendOf} from '../store/backend'
import {retrying} from '../store/failure'
import {fetchLookup} from '../store/fetchSituation'
import {pagesOf} from '../store/paging'
import {fetchOwnId} from '../store/people'
import {IS_DRAFT} from '../store/placement'
import {publish} from '../store/publish'
import {runCommand} from '../store/runCommand'
import {fetchCopies} from '../store/subject'
import {publishesItself, vetRound} from './vetRound'

export interface WorkflowPublisherOptions {
  /** A client whose token can publish, and read history and members. */
  readonly client: SanityClient
  /** The ids of robots that may write entries in people's names, as the client's own token may. */
  readonly trustedRobots?: readonly string[]
}

/** What became of one draft. */
export interface WorkflowPublication {
  readonly documentId: string
  /** `waiting`: it is not due. `refused`: it is, and its trail now says why it was not published. */
  readonly state: 'published' | 'waiting' | 'refused'
  readonly refusals: readonly Refusal[]
}

/** Each method is safe to repeat, and to run at the same time as itself. */
export interface WorkflowPublisher {
  /** Publishes a changed document's draft, if it is in a stage with `autoPublish` and its round is verified. */
  handle(documentId: string): Promise<WorkflowPublication>
  /** The same for every draft in such a stage. Run it on a schedule. */
  catchUp(): Promise<WorkflowPublication[]>
}

/** Publishes what people who cannot publish have had reviewed. When in doubt, it publishes nothing. */
export function createWorkflowPublisher({
  client: given,
  trustedRobots = [],
}: WorkflowPublisherOptions): WorkflowPublisher {
  if (!given.config().token) throw new TypeError('The publisher needs a `client` with a token')
  const backendNow = (): Backend => backendOf(withReleasesApi(given))
  return {
    handle: (documentId) => publishIfDue(backendNow(), getPublishedId(documentId), trustedRobots),
    async catchUp() {
      const backend = backendNow()
      const workflows = (await backend.definitions()).all.flatMap(({workflow}) => workflow ?? [])
      const params = {
        types: workflows.map(({documentType}) => documentType),
        slugs: workflows.flatMap(({stages}) =>
          stages.filter(({autoPublish}) => autoPublish).map(({slug}) => slug),
        ),
      }
      const [results, errors]: [WorkflowPublication[], unknown[]] = [[], []]
      const query = {
        filter: `_type in $types && ${IS_DRAFT} && status in $slugs`,
        fields: '_type',
        params,
        perspective: 'raw',
      } as const
      for await (const page of pagesOf(backend.client, query)) {
        for (const {_id} of page) {
          await publishIfDue(backend, getPublishedId(_id), trustedRobots).then(
            (result) => results.push(result),
            (error: unknown) => errors.push(error),
          )
        }
      }
      if (errors.length > 0)
        throw new AggregateError(
          errors,
          `Not every draft could be judged: ${errorMessage(errors[0])}`,
        )
      return results
    },
  }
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

async function publishIfDue(
  backend: Backend,
  documentId: string,
  trustedRobots: readonly string[],
): Promise<WorkflowPublication> {
  const ended = (
    state: WorkflowPublication['state'],
    refusals: readonly Refusal[] = [],
  ): WorkflowPublication => ({documentId, state, refusals})
  const {found} = await retrying(() =>
    fetchCopies(backend.client, [getDraftId(documentId), documentId]),
  )
  const document = found.get(getDraftId(documentId))
  const {situation} = document
    ? await fetchLookup(backend, {document, live: found.get(documentId)})
    : {}
  if (!document || !situation || !publishesItself(situation)) return ended('waiting')

  const handle = {documentId, documentType: document._type}
  const userId = await retrying(() => fetchOwnId(backend.client))
  try {
    await publish(backend, handle, {
      userId,
      vet: (subject) => vetRound(backend, subject, [userId, ...trustedRobots]),
    })
    return ended('published')
  } catch (error) {
    if (!(error instanceof WorkflowError)) throw error
    const {refusals, message: reason} = error
    if (refusals.some(({code}) => NOT_DUE.includes(code))) return ended('waiting', refusals)
    // The entry sets off the trigger again, so the same failure has to come to the same entry.
    const last = situation.trail.entries.findLast(({event}) => event !== 'publishFailure')
    const commandId = hash(
      [last?._key, situation.fingerprint(), ...refusals.map(({cause}) => cause)].join(),
    ).slice(0, 16)
    const actor = (): Actor => ({id: userId, projectRoles: [], isRobot: true})
    await runCommand(backend, {
      ...handle,
      commandId,
      actor,
      command: {type: 'notePublishFailure', reason: reason.slice(0, LIMITS.reason)},
    })
    return ended('refused', refusals)
  }
}

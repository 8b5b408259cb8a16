import type {SanityClient} from '@sanity/client'

import {guestsOf} from '../engine/definition/roles'
import {lookUp} from '../engine/lookUp'
import {wouldHaveWritten} from '../engine/questions/redecide'
import {type Refusal, refusal, WorkflowError} from '../engine/refusal'
import {type Situation, type Subject, withFacts} from '../engine/situation'
import type {TaskFacts} from '../engine/tasks/task'
import {signOffOf} from '../engine/trail/round'
import type {Backend} from '../store/backend'
import {pause} from '../store/failure'
import {fetchLookup, fetchSituation} from '../store/fetchSituation'
import {QUERY_LAG_MS} from '../store/lag'
import {fetchMembers, fetchPeople} from '../store/people'
import {retrace, type Retracing} from '../store/retrace'
import {fetchCopies} from '../store/subject'
import {storedIndexOf, verificationOf} from '../store/verify'
import {personRef} from './context'
import {firstToVerify} from './firstToVerify'

export function publishesItself({position: {place}}: Situation): boolean {
  return place?.kind === 'stage' && place.publishable && place.autoPublish
}

/**
 * Why a draft whose gates are open by its trail may still not go live. The trail is only data, so
 * each entry that the gates relied on is traced to its author, and decided again as things then were.
 */
export async function vetRound(
  backend: Backend,
  subject: Subject,
  trusted: readonly string[],
): Promise<Refusal[]> {
  const {client} = backend
  const situation = await fetchSituation(backend, subject)
  const {document, live, workflow, trail, round} = situation
  if (!publishesItself(situation)) return [refusal('nothing-to-do', {})]
  if (!workflow.reviewEdits) return [refusal('not-reviewed', {})]
  if (live && live._type !== document._type) return [refusal('other-type', {})]
  // Whoever writes the draft also writes the fields by which a filter picks its workflow.
  const ofLive = live && (await fetchLookup(backend, {document: live, live}))
  if (ofLive?.state === 'blocked') return [ofLive.refusal]
  const title = ofLive?.situation?.workflow.title
  if (title !== undefined && ofLive?.situation?.workflow.id !== workflow.id)
    return [refusal('other-workflow-live', {title})]

  const from = firstToVerify(situation)
  if (from === undefined) return [refusal('not-verified', {})]

  const retracing = await retraceWhenCurrent(client, subject, from)
  // A page that was taken down stays down, until it has been signed off again.
  const signOff = signOffOf(round)
  if (
    signOff &&
    (retracing.takenDownAt ?? 0) > storedIndexOf(situation, trail.entries.indexOf(signOff))
  )
    return [refusal('was-taken-down', {})]

  const [members, people, definitions] = await Promise.all([
    fetchMembers(client),
    fetchPeople(client),
    backend.definitions(),
  ])
  const {state, faults} = verificationOf(
    {...retracing, tampering: retracing.tampering ?? retracing.dropping},
    {
      trusted,
      nameOf: (id) => personRef([...people, ...guestsOf(workflow)], id).name,
    },
  )
  if (state !== 'verified')
    return state === 'broken' ? faults.map((fault) => fault.refusal) : [refusal('not-verified', {})]

  const tasks: TaskFacts | undefined = (await backend.tasks.isEnabled())
    ? undefined
    : {source: 'checklist'}
  return retracing.appendings
    .flatMap(({entries, before, after}) => {
      const {completedBy: {userId = ''} = {}, completedAt: time = ''} = entries[0] ?? {}
      const actor = members.find(({id}) => id === userId) ?? {id: userId, projectRoles: []}
      const then = lookUp(definitions, before).situation
      const isSound = then && wouldHaveWritten(withFacts(then, {tasks}), entries, actor, after)
      return isSound
        ? []
        : [refusal('not-by-the-rules', {time, named: personRef(people, userId).name})]
    })
    .slice(0, 1)
}

/** History can be a moment behind the write that set the publisher off. */
async function retraceWhenCurrent(
  client: SanityClient,
  subject: Subject,
  from: number,
): Promise<Retracing> {
  const first = await retrace(client, subject, from)
  if (first.isComplete) return first
  await pause(QUERY_LAG_MS)
  const {found} = await fetchCopies(client, [subject.document._id])
  if (found.get(subject.document._id)?._rev !== subject.document._rev)
    throw new WorkflowError([refusal('busy', {})])
  return retrace(client, subject, from)
}

import {getPublishedId, getVersionFromId, isPublishedId} from '@sanity/client/csm'

import {allAssignees} from '../../engine/content/assignments'
import {type ContentDocument} from '../../engine/content/document'
import {TITLE_FIELDS, nameOf} from '../../engine/content/title'
import type {Place, Workflow} from '../../engine/definition/workflow'
import {recordsOf, textOf} from '../../engine/json'
import {type Situation, situationOf, slugOf, withFacts} from '../../engine/situation'
import {currentTasks} from '../../engine/tasks/stageTasks'
import type {TaskFacts} from '../../engine/tasks/task'
import {type Day, isDay} from '../../engine/time/days'
import {overdueAt} from '../../engine/time/workingDays'
import {ARRIVED_AT, DEADLINE, IS_ARRIVAL, isPublishedEntry} from '../../store/documents/placement'
import {readTasks, TASK_FIELDS} from '../../store/tasks/fetchTasks'
import type {BulkItem} from '../commands/BulkDialog'
import type {WatchedTasks} from '../workspace/WatchedTasks'

/** What the tool knows of a document: a few fields and the end of its trail, unless `withContent` adds the rest. */
export interface Card extends BulkItem {
  /** The published id. `documentId` is that of the copy that the perspective shows. */
  readonly id: string
  readonly seenSlug: string
  readonly situation: Situation
  readonly since: number
  /** When its stage's days are up. */
  readonly overdueAt?: number
  readonly deadline?: Day
  /** It is live, with nothing waiting to be published. */
  readonly isPublished: boolean
  readonly assignees: readonly string[]
}

// Fields that a query adds begin with an underscore, which keeps them out of the fingerprint.
const ENTRY_FIELDS = '_key, statusSlug, stageKey, event, documentId, workflowId'
const ROUND_FIELDS =
  'fromSlug, fromKey, completedBy{userId}, fingerprint, round, signOff, submits, newRound, itemKey, recorded, onBehalfOf, submitted, carries, takesDown, answersRequest, roles, guestId'
/** Enough for a round's approvals and ticks, however long the whole trail is. */
const RECENT_ENTRIES = 60

/** `waitingSince`, in GROQ. */
export const WAITING_SINCE = `select(
  ${isPublishedEntry(`statuses[${IS_ARRIVAL}][-1]`)} => _updatedAt,
  ${ARRIVED_AT}
)`

export function cardFields({readsRound}: {readsRound: boolean}): string {
  const trail = readsRound
    ? `statuses[-${RECENT_ENTRIES}..-1]{${ENTRY_FIELDS}, ${ROUND_FIELDS}}`
    : `statuses[-1..-1]{${ENTRY_FIELDS}}`
  return `_id, _originalId, _rev, _type, ${TITLE_FIELDS}, status, "_arrivedAt": ${WAITING_SINCE}, "_deadline": ${DEADLINE},
    "assignments": assignments[]{assignmentType, userId}, "statuses": ${trail}`
}

export function hasRoundFacts(place: Place | undefined): boolean {
  return place?.kind === 'stage' && place.requiredApprovals + place.tasks.length > 0
}

export function cardOf(workflow: Workflow, document: ContentDocument): Card {
  const documentId = textOf(document._originalId) ?? document._id
  // Of the live copy, a card knows that there is one, and at most its trail.
  const live = document._isLive
    ? {...Object(document._live), _id: getPublishedId(documentId), _type: document._type}
    : undefined
  const situation = situationOf(workflow, {document: {...document, _id: documentId}, live}, {})
  const {place, state} = situation.position
  const since = Date.parse(String(document._arrivedAt)) || Date.now()
  const isPublished =
    isPublishedId(documentId) && (state === 'unstarted' || place?.publishable === true)
  return {
    id: getPublishedId(document._id),
    documentId,
    documentType: document._type,
    title: nameOf(document),
    seenSlug: slugOf(situation),
    seenRevision: document._rev,
    situation,
    since,
    overdueAt: isPublished ? undefined : overdueAt(workflow, place, since),
    deadline: !isPublished && isDay(document._deadline) ? document._deadline : undefined,
    isPublished,
    assignees: allAssignees(document),
  }
}

/** For a link that opens this very copy, whichever perspective is chosen. Studio's name for drafts is the empty one. */
export function perspectiveOf({documentId}: Pick<Card, 'documentId'>): [string, string][] {
  return [['perspective', getVersionFromId(documentId) ?? '']]
}

/** Zero when the tasks are not known. */
export function openTaskCount({situation}: Card): number {
  const source = situation.facts.tasks?.source
  if (source !== 'tasks' && source !== 'checklist') return 0
  return currentTasks(situation).filter(({state}) => state !== 'done').length
}

/** Looks up the tasks of all of the cards that have any, in one request. */
export async function taskFactsFor(
  store: WatchedTasks,
  cards: readonly Card[],
): Promise<(card: Card) => Card> {
  const owing = cards.filter(
    ({situation: {position}}) =>
      position.place?.kind === 'stage' && position.place.tasks.length > 0,
  )
  if (owing.length === 0) return (card) => card
  const factsOf = await readFacts(store, owing).catch((error: unknown) => {
    console.warn('The tasks of the listed documents could not be read', error)
    return (): TaskFacts => ({source: 'unavailable'})
  })
  return (card) => ({...card, situation: withFacts(card.situation, {tasks: factsOf(card.id)})})
}

async function readFacts(
  store: WatchedTasks,
  cards: readonly Card[],
): Promise<(id: string) => TaskFacts> {
  if (!(await store.isEnabled())) return () => ({source: 'checklist'})
  const addon = await store.find()
  const stored = await addon?.fetch<unknown>(
    `*[_type == "tasks.task" && (context.payload.workflow.documentId in $ids || target.document._ref in $ids)]{
      ${TASK_FIELDS}, "of": coalesce(context.payload.workflow.documentId, target.document._ref)
    }`,
    {ids: cards.map(({id}) => id)},
    {perspective: 'raw', tag: 'workflows.tool'},
  )
  return (id) => ({
    source: 'tasks',
    tasks: readTasks(recordsOf(stored).filter((task) => task.of === id)),
  })
}

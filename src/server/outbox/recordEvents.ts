import {isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {withDeputies} from '../../engine/definition/absence'
import {isGuest} from '../../engine/definition/roles'
import type {Workflow} from '../../engine/definition/workflow'
import type {Unchecked} from '../../engine/json'
import {situationOf} from '../../engine/situation'
import {locate} from '../../engine/trail/position'
import {fetchCopies} from '../../store/documents/subject'
import {opensGates} from '../../store/evidence/chain'
import {gonePage, type RecordedCopies} from '../../store/record/fillRecord'
import {isTrailEntry, readRecord, type RecordEntry} from '../../store/record/record'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from '../run/context'
import type {OutboxItem} from '../delivery/deliver'
import type {WorkflowTrailEvent} from '../events/events'
import {EVENT_TYPES} from '../events/eventTypes'
import {homeOf} from './situations'
import {entriesByCommand, eventsOf} from './trailEvents'

/** The publishes in a record, and its entries whose copy is gone. */
export function recordEvents(
  context: RunContext,
  workflow: Workflow,
  {edited, live, record}: RecordedCopies,
  since: number,
  /** The release of the version that is being looked at, if it is one. */
  ownRelease: string | undefined,
): OutboxItem[] {
  const all = readRecord(record?.entries)
  const about = edited ?? live ?? gonePage(String(record?.documentId), record, workflow)

  const publishes = all
    .filter(({event, completedAt}) => event === 'publish' && Date.parse(completedAt) >= since)
    .map((entry): OutboxItem => [
      entry._key,
      async () =>
        live ? publishedEvent(context, workflow, live, all.slice(0, all.indexOf(entry) + 1)) : [],
    ])

  const dropped = all.flatMap((end, at) => {
    if (end.event !== 'discard' && end.event !== 'delete' && end.event !== 'replace') return []
    if (Date.parse(end.completedAt) < since) return []
    // Deleting the only draft may have left a version, which then tells its own news.
    const gone = end.event === 'delete' && !edited ? ownRelease : end.release
    const entries = all
      .slice(0, at)
      .filter(isTrailEntry)
      .filter(({release}) => release === gone)
    const document = {
      ...about,
      status: entries.at(-1)?.statusSlug,
      assignments: about.assignments ?? assignmentsIn(entries),
    }
    const situation = situationOf(workflow, {document}, {}, {trail: {entries, copied: false}})
    return entriesByCommand(situation.trail, since).map(([key, group]): OutboxItem => [
      key,
      async () => {
        const people = await context.people()
        // A copy comes back when its release is unarchived, or it is restored.
        const back = await homeOf(context, {document, live}, group, record, since)
        if (back) return eventsOf(context, ...back, people, record)
        // Nobody is asked to see to what no longer exists.
        return eventsOf(context, situation, group, people, record).filter(
          ({type}) => !EVENT_TYPES[type].asks,
        )
      },
    ])
  })
  return [...publishes, ...dropped]
}

function assignmentsIn(entries: readonly RecordEntry[]): Unchecked[] {
  const byRole = new Map(
    entries
      .filter(({event}) => event === 'assign')
      .map(({itemKey, assignee}) => [itemKey, assignee]),
  )
  return [...byRole].map(([assignmentType, userId]) => ({assignmentType, userId}))
}

/** For the last of these entries. A write straight to the live copy is the watchdog's to tell. */
async function publishedEvent(
  context: RunContext,
  workflow: Workflow,
  live: ContentDocument,
  entries: readonly RecordEntry[],
): Promise<WorkflowTrailEvent[]> {
  const publish = entries.at(-1)
  const trail = entries.filter(isTrailEntry)
  const last = trail.findLast(({copy}) => copy === publish?.copy) ?? trail.at(-1)
  if (!publish || !last || isPublishedId(publish.copy ?? '')) return []
  if (workflow.reviewEdits && isRepeat(entries)) return []
  const people = await context.people()
  // Asked last, since the page may have been taken down since this run read it.
  if ((await fetchCopies(context.backend.client, [live._id])).found.size === 0) return []
  const actorId = publish.completedBy.userId
  const ofRound = trail.filter(
    ({round, release}) =>
      round === (publish.round ?? last.round) && (!release || release === publish.release),
  )
  const sentWith = ofRound.findLast((entry) => entry.sentWith)?.sentWith
  const involved = ofRound
    .filter(({event, submits}) => submits || event === 'approve')
    .map(({completedBy}) => completedBy.userId)
  const isMuted = locate(workflow, last.statusSlug, last.stageKey)?.notifies === false
  const document = documentRef(context, live)
  return [
    {
      type: 'published',
      id: `${document.id}/${publish._key}/published`,
      recipients: recipientsOf(
        people,
        isMuted
          ? []
          : withDeputies(involved, people).filter((id) => id !== actorId && !isGuest({id})),
      ),
      isMuted,
      document,
      workflow: workflowRef(workflow),
      actor: personRef(people, actorId, publish.userName),
      at: publish.completedAt,
      ...(sentWith && {sentWith}),
      to: {slug: last.statusSlug, label: last.statusLabel},
    },
  ]
}

/** The last of these publishes what the publish before it did, with only an assignment or the like added. */
function isRepeat(entries: readonly RecordEntry[]): boolean {
  const last = entries
    .slice(0, -1)
    .findLast((entry) =>
      isTrailEntry(entry)
        ? opensGates(entry) || entry.event === 'overwrite'
        : entry.event !== 'discard' && entry.event !== 'stillCorrect',
    )
  return last?.event === 'publish' && last.copy === entries.at(-1)?.copy
}

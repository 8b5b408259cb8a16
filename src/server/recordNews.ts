import {getPublishedId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../engine/content/document'
import {isGuest} from '../engine/definition/roles'
import type {Workflow} from '../engine/definition/workflow'
import type {Unchecked} from '../engine/json'
import {situationOf} from '../engine/situation'
import {locate} from '../engine/trail/position'
import type {RecordedCopies} from '../store/record/fillRecord'
import {isTrailEntry, readRecord, type RecordEntry} from '../store/record/record'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from './context'
import type {WorkflowEvent, WorkflowTrailEvent} from './events'
import {entriesByCommand, eventsOf} from './trailEvents'

export type News = readonly [
  name: string,
  events: () => readonly WorkflowEvent[] | Promise<readonly WorkflowEvent[]>,
]

/** The publishes in a record, and its entries whose copy is gone. */
export function recordNews(
  context: RunContext,
  workflow: Workflow,
  {edited, live, record}: RecordedCopies,
  since: number,
): News[] {
  const all = readRecord(record?.entries)
  const about = edited ??
    live ?? {_id: String(record?.documentId), _type: workflow.documentType, title: record?.title}

  const publishes = all
    .filter(({event, completedAt}) => event === 'publish' && Date.parse(completedAt) >= since)
    .map((entry): News => [
      entry._key,
      async () => publishedEvent(context, workflow, about, all.slice(0, all.indexOf(entry) + 1)),
    ])

  const dropped = all.flatMap((end, at) => {
    if (end.event !== 'discard' && end.event !== 'delete' && end.event !== 'replace') return []
    if (Date.parse(end.completedAt) < since) return []
    const entries = all
      .slice(0, at)
      .filter(isTrailEntry)
      .filter(({release}) => end.event === 'delete' || release === end.release)
    const document = {
      ...about,
      status: entries.at(-1)?.statusSlug,
      assignments: about.assignments ?? assignmentsIn(entries),
    }
    const situation = situationOf(workflow, {document}, {}, {trail: {entries, copied: false}})
    return entriesByCommand(situation.trail, since).map(([key, group]): News => [
      key,
      // Nobody is asked to approve what no longer exists.
      async () =>
        eventsOf(context, situation, group, await context.people()).filter(
          ({type}) => !type.endsWith('-needed'),
        ),
    ])
  })
  return [...publishes, ...dropped]
}

/** Who had submitted when a copy was last replaced, which its own trail no longer says. */
export function submittersIn(record: ContentDocument | undefined): string[] {
  const entries = readRecord(record?.entries)
  const before = entries.slice(0, entries.findLastIndex(({event}) => event === 'replace') + 1)
  const {round} = before.findLast(({submits}) => submits) ?? {}
  return before
    .filter((entry) => entry.submits && entry.round === round)
    .map(({completedBy}) => completedBy.userId)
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
  about: ContentDocument,
  entries: readonly RecordEntry[],
): Promise<WorkflowTrailEvent[]> {
  const publish = entries.at(-1)
  const trail = entries.filter(isTrailEntry)
  const last = trail.findLast(({copy}) => copy === publish?.copy) ?? trail.at(-1)
  if (!publish || !last || isPublishedId(publish.copy ?? '')) return []
  const people = await context.people()
  const actorId = publish.completedBy.userId
  const involved = trail
    .filter(
      ({round, release}) =>
        round === (publish.round ?? last.round) && (!release || release === publish.release),
    )
    .filter(({event, submits}) => submits || event === 'approve')
    .map(({completedBy}) => completedBy.userId)
  const isMuted = locate(workflow, last.statusSlug, last.stageKey)?.notifies === false
  const document = documentRef(context, {...about, _id: getPublishedId(about._id)})
  return [
    {
      type: 'published',
      id: `${document.id}/${publish._key}/published`,
      recipients: recipientsOf(
        people,
        isMuted ? [] : involved.filter((id) => id !== actorId && !isGuest({id})),
      ),
      isMuted,
      document,
      workflow: workflowRef(workflow),
      actor: personRef(people, actorId),
      at: publish.completedAt,
      to: {slug: last.statusSlug, label: last.statusLabel},
    },
  ]
}

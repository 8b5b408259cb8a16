import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import {type ContentDocument, TITLE_FIELDS, titleOf} from '../../../engine/content/document'
import type {Workflow} from '../../../engine/definition/workflow'
import type {TrailEntry} from '../../../engine/trail/entry'
import {readTrail} from '../../../engine/trail/trail'
import {collect, type Progress} from '../../../store/paging'
import type {RecordEntry} from '../../../store/record/record'
import {type DocumentEntries, searchRecords} from '../../../store/record/searchRecords'

/** From `from` up to but not including `to`, in milliseconds. An end that is left out is open. */
export interface Period {
  readonly from?: number
  readonly to?: number
}

/** A workflow's entries in a period, from the records and from every copy. Each comes once. */
export async function fetchTrails(
  client: SanityClient,
  workflow: Workflow,
  {from, to}: Period,
  onProgress: (progress: Progress) => void,
): Promise<DocumentEntries[]> {
  const isWanted = ({workflowId = workflow.id, completedAt}: TrailEntry): boolean =>
    workflowId === workflow.id &&
    (from === undefined || Date.parse(completedAt) >= from) &&
    (to === undefined || Date.parse(completedAt) < to)

  const copies = await collect(
    client,
    {
      filter: '_type == $type && count(statuses) > 0',
      fields: `${TITLE_FIELDS}, statuses`,
      params: {type: workflow.documentType},
      perspective: 'raw',
      pageSize: 200,
    },
    (copy: ContentDocument) => ({
      id: getPublishedId(copy._id),
      title: titleOf(copy),
      entries: readTrail(copy).entries.filter(isWanted),
    }),
    onProgress,
  )

  const trails = new Map<string, DocumentEntries>()
  const records = await searchRecords(client, {workflowId: workflow.id, from, to}, {onProgress})
  for (const copy of [...records, ...copies]) {
    const known = trails.get(copy.id)?.entries ?? []
    const seen = new Set(known.map(identityOf))
    trails.set(copy.id, {
      ...copy,
      entries: [...known, ...copy.entries.filter((entry) => !seen.has(identityOf(entry)))],
    })
  }
  return [...trails.values()]
}

/** An imported entry may have had no key, and then has its position for one. */
function identityOf({_key, completedAt}: RecordEntry): string {
  return `${_key} ${completedAt}`
}

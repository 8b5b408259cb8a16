import type {SanityClient} from '@sanity/client'

import type {ContentDocument} from '../../../engine/content/document'
import {TITLE_FIELDS} from '../../../engine/content/title'
import type {Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {pagesOf} from '../../../store/api/paging'
import {ARRIVED_AT, placementOf} from '../../../store/documents/placement'
import {scan, type Scanning} from '../../../store/record/scan'
import {cardOf} from '../card'
import {type Measures, Tally} from './Tally'

const CARD_FIELDS = `_originalId, _type, ${TITLE_FIELDS}, status, "_arrivedAt": ${ARRIVED_AT},
  "statuses": statuses[-1..-1]{statusSlug, stageKey, event, documentId, workflowId}`
const ENTRY_FIELDS =
  '_key, event, statusSlug, stageKey, completedAt, round, newRound, submits, signOff, copy, release, late'

/** What has happened comes from the records, so deleted and trimmed work counts. Where work is now comes from its copies. */
export async function fetchMeasures(
  client: SanityClient,
  {
    definitions,
    workflow,
    bundles,
  }: {definitions: Definitions; workflow: Workflow; bundles: string[]},
  scanning: Scanning,
): Promise<Measures> {
  const tally = new Tally(workflow, new Date())
  const search = {types: workflow.types, workflowId: workflow.id, fields: ENTRY_FIELDS}
  for await (const page of scan(client, search, scanning))
    for (const {entries} of page) tally.addPast(entries)

  const {follows, isPublished, params} = placementOf(definitions, workflow)
  const work = pagesOf<ContentDocument>(client, {
    filter: `${follows} && !${isPublished}`,
    fields: CARD_FIELDS,
    params,
    perspective: bundles.length > 0 ? bundles : 'published',
    signal: scanning.signal,
  })
  for await (const page of work) tally.addWork(page.map((copy) => cardOf(workflow, copy)))
  return tally.measures()
}

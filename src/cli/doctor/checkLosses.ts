import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {textsOf} from '../../engine/json'
import {retrying} from '../../store/api/failure'
import {pagesOf} from '../../store/api/paging'
import {RECEIPTS_TYPE} from '../../store/receipts/receipts'
import {fetchLosses, lacksDropped, mendRecord} from '../../store/record/losses'
import {RECORD_TYPE, recordIdOf, strayIdOf, withStray} from '../../store/record/record'
import type {Finding} from './finding'

const about = 'Lost entries'
/** Besides those that a page or the watchdog points to, the history of this many records is read. */
const LATEST = 100
const MOST_NAMED = 5

/** Finds the records that were deleted or shortened, and puts their entries back if it `mends`. */
export async function checkLosses(
  client: SanityClient,
  types: readonly string[],
  {mends}: {mends: boolean},
): Promise<Finding[]> {
  const lacking = await fetchLacking(client, types)
  const [mendable, gone]: [string[], string[]] = [[], []]
  for (const id of new Set([...lacking.keys(), ...(await fetchSuspects(client))])) {
    const {losses} = await fetchLosses(client, id)
    const record = mends && losses.length > 0 ? await mendRecord(client, id) : undefined
    const copy = lacking.get(id)
    if (losses.length > 0) mendable.push(id)
    if (copy && (losses.length === 0 || (mends && lacksDropped(copy, record)))) gone.push(id)
  }

  const findings: Finding[] = []
  if (mendable.length > 0 && mends)
    findings.push({
      level: 'ok',
      about,
      message: `The entries are back in the record of ${named(mendable)}.`,
    })
  if (mendable.length > 0 && !mends)
    findings.push({
      level: 'error',
      about,
      message: `Entries have been removed from the record of ${named(mendable)}.`,
      remedy: "Run this again with --mend, before Sanity's history of them expires.",
    })
  if (gone.length > 0)
    findings.push({
      level: 'warning',
      about,
      message: `Earlier rounds are missing from the record of ${named(gone)}, and Sanity's history does not have them.`,
      remedy: `Import the documents of the type "${RECORD_TYPE}" from a backup.`,
    })
  return findings.length > 0 ? findings : [{level: 'ok', about, message: 'None was found.'}]
}

function named(ids: readonly string[]): string {
  const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : ''
  return ids.slice(0, MOST_NAMED).join(', ') + more
}

/** The copies whose record is gone, or lacks what they have dropped, by published id. */
async function fetchLacking(
  client: SanityClient,
  types: readonly string[],
): Promise<Map<string, ContentDocument | undefined>> {
  const lacking = new Map<string, ContentDocument | undefined>()
  const pages = pagesOf<ContentDocument>(client, {
    filter: '_type in $types && statuses[-1].recorded == true',
    fields: '_type, "statuses": statuses[]{_key, statusSlug, documentId, "earlier": earlier{link}}',
    params: {types},
    perspective: 'raw',
    pageSize: 100,
  })
  for await (const copies of pages) {
    const ids = copies.flatMap(({_id}) => [recordIdOf(_id), strayIdOf(_id)])
    const query = '*[_id in $ids]{_id, _type, "entries": entries[]{_key, dropped}}'
    const found = await retrying(() => client.fetch<ContentDocument[]>(query, {ids}, READ))
    const records = new Map(found.map((record) => [record._id, record]))
    for (const copy of copies) {
      const record = withStray(records.get(recordIdOf(copy._id)), records.get(strayIdOf(copy._id)))
      const page = getPublishedId(copy._id)
      if (lacksDropped(copy, record)) lacking.set(page, copy)
      else if (!record && !lacking.has(page)) lacking.set(page, undefined)
    }
  }
  return lacking
}

const READ = {perspective: 'raw', tag: 'workflows.doctor'} as const

/** The pages that the watchdog has lately raised an alarm for, and those whose record changed last. */
async function fetchSuspects(client: SanityClient): Promise<string[]> {
  const query = `*[_type == $receipts && _id in path($alarms)].subject +
    (*[_type == $record] | order(_updatedAt desc)[0...${LATEST}].documentId)`
  const params = {
    receipts: RECEIPTS_TYPE,
    alarms: `${RECEIPTS_TYPE}.watchdog.**`,
    record: RECORD_TYPE,
  }
  return textsOf(await retrying(() => client.fetch<unknown>(query, params, READ)))
}

import type {SanityClient} from '@sanity/client'
import {getDraftId} from '@sanity/client/csm'

import {withoutFields} from '../../engine/json'
import {isStaleOrTransient, retrying} from '../../store/api/failure'
import {pagesOf} from '../../store/api/paging'
import {RECORD_TYPE, withStray} from '../../store/record/record'
import {fetchCopies} from '../../store/documents/subject'
import type {Finding} from './finding'

/** Finds the records that a script has published, as if they were drafts, and puts them back if it `mends`. */
export async function checkRecords(
  client: SanityClient,
  {mends}: {mends: boolean},
): Promise<Finding[]> {
  const about = 'Records'
  const strays = pagesOf<{_id: string}>(client, {
    filter: '_type == $type && _id in path($path)',
    fields: '_type',
    params: {type: RECORD_TYPE, path: `${RECORD_TYPE}.*`},
    perspective: 'raw',
    pageSize: 1000,
  })
  let count = 0
  for await (const page of strays) {
    count += page.length
    for (const {_id} of mends ? page : [])
      await retrying(() => putBack(client, _id), isStaleOrTransient)
  }
  if (count === 0) return [{level: 'ok', about, message: 'None has been published by mistake.'}]
  const some = count === 1 ? 'One record' : `${count} records`
  if (mends)
    return [{level: 'ok', about, message: `${some} had been published. All is back in place.`}]
  return [
    {
      level: 'warning',
      about,
      message: `${some} ${count === 1 ? 'has' : 'have'} been published, probably by a script that publishes every draft.`,
      remedy: `Run this again with --mend, and have the script leave out the type "${RECORD_TYPE}".`,
    },
  ]
}

async function putBack(client: SanityClient, strayId: string): Promise<void> {
  const id = getDraftId(strayId)
  const {found} = await fetchCopies(client, [id, strayId])
  const stray = found.get(strayId)
  const record = withStray(found.get(id), stray)
  if (!stray || !record) return
  const transaction = client.transaction()
  if (record._rev)
    transaction.patch(id, {ifRevisionID: record._rev, set: {entries: record.entries}})
  else transaction.create(withoutFields(record, ['_rev', '_updatedAt']))
  await transaction
    .patch(strayId, {ifRevisionID: stray._rev, unset: ['entries']})
    .delete(strayId)
    .commit({tag: 'workflows.doctor', returnDocuments: false})
}

import type {SanityClient} from '@sanity/client'

import {hash} from '../../engine/content/fingerprint'
import type {Unchecked} from '../../engine/json'
import {isForbidden} from '../api/apiError'

/** The type of all that the server keeps for itself. Its ids have dots, so no contributor can write them. */
export const RECEIPTS_TYPE = 'workflow.receipts'

export const RECEIPTS_OPTIONS = {tag: 'workflows.receipts'} as const

export function receiptsId(scope: string, subject: string): string {
  return `${RECEIPTS_TYPE}.${scope}.${hash(subject)}`
}

/** Sets fields of such a document. It rejects with a conflict if that has changed since it was `read`. */
export async function writeReceipts(
  client: SanityClient,
  _id: string,
  read: {readonly _rev?: string} | undefined,
  set: Unchecked,
): Promise<void> {
  const write = client.transaction()
  if (read) write.patch(_id, {ifRevisionID: read._rev, set})
  else write.create({...set, _id, _type: RECEIPTS_TYPE})
  await write.commit({...RECEIPTS_OPTIONS, returnDocuments: false})
}

/** The same, for what a token that may not write receipts can do without for as long as history lasts. */
export async function keepReceipts(...given: Parameters<typeof writeReceipts>): Promise<void> {
  await writeReceipts(...given).catch((error: unknown) => {
    if (!isForbidden(error)) throw error
    console.warn(`This token may not write ${given[1]}, so what it has verified is not kept`)
  })
}

import type {Action, PatchOperations, SanityClient, Transaction} from '@sanity/client'
import {getDraftId, getPublishedId, getVersionFromId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import type {Edit} from '../../engine/content/edit'
import {withReleasesApi} from '../api/apiVersion'
import {type Addition, asActions, asMutations} from '../record/addition'

const OPTIONS = {tag: 'workflows.command'} as const

export interface Write {
  /** The revision that was judged. */
  readonly document: ContentDocument
  /** The live copy that was read with it. */
  readonly live?: ContentDocument | null
  readonly edit: Edit
  readonly unpublish: boolean
  readonly liveEdit: boolean
  /** For the record, if the workflow keeps one. */
  readonly addition?: Addition
  readonly transactionId?: string
}

/** Writes an edit in one transaction, which fails whole if the document has changed since. */
export async function commit(client: SanityClient, write: Write): Promise<void> {
  const {document, live, edit, unpublish, liveEdit, addition, transactionId} = write
  const patch = patchOf(document, edit)
  if (isPublishedId(document._id) && !liveEdit) return commitToNewDraft(client, write, patch)

  const transaction = client
    .transaction()
    .patch(document._id, {...patch, ifRevisionID: document._rev})
  if (unpublish && live && getVersionFromId(document._id)) keepAsDraft(transaction, live)
  if (unpublish) transaction.delete(getPublishedId(document._id))
  const mutations = [...transaction.serialize(), ...(addition ? asMutations(addition) : [])]
  await client.mutate(mutations, {...OPTIONS, transactionId, returnDocuments: false})
}

/** A release version does not stand in for the live copy, so without a draft that would be lost. */
function keepAsDraft(transaction: Transaction, live: ContentDocument): void {
  const {_rev, _updatedAt, ...content} = live
  transaction
    // A lock needs an operation to go with it, and this one changes nothing.
    .patch(live._id, {ifRevisionID: _rev, unset: ['_revision_lock_pseudo_field_']})
    .createIfNotExists({...content, _id: getDraftId(live._id)})
}

/** A mutation could only lock the live copy by writing to it, so this takes the Actions API. */
async function commitToNewDraft(
  client: SanityClient,
  {document, unpublish, addition, transactionId}: Write,
  patch: PatchOperations,
): Promise<void> {
  const publishedId = document._id
  const draftId = getDraftId(publishedId)
  const actions: Action[] = [
    {
      actionType: 'sanity.action.document.version.create',
      publishedId,
      versionId: draftId,
      baseId: publishedId,
      ifBaseRevisionId: document._rev,
    },
    {actionType: 'sanity.action.document.edit', publishedId, draftId, patch},
  ]
  if (unpublish)
    actions.push({actionType: 'sanity.action.document.unpublish', publishedId, draftId})

  if (addition) actions.push(...asActions(addition))
  await withReleasesApi(client).action(actions, {...OPTIONS, transactionId})
}

function patchOf({statuses}: ContentDocument, {set, unset, append, trail}: Edit): PatchOperations {
  const appends = !trail && Array.isArray(statuses) && statuses.length > 0
  return {
    set: appends ? set : {...set, statuses: trail ?? append},
    ...(appends && {insert: {after: 'statuses[-1]', items: [...append]}}),
    ...(unset.length > 0 && {unset: [...unset]}),
  }
}

import {copyAs, isUnpublishMarker} from './document'
import {publishedIdOf} from './ids'
import {strengthenReferences} from './references'
import type {Transaction} from './transaction'

/** Makes a draft or a release version the published document. */
export function publishVersion(transaction: Transaction, id: string): void {
  const version = transaction.require(id)
  const publishedId = publishedIdOf(id)

  if (isUnpublishMarker(version)) {
    unpublish(transaction, publishedId)
  } else {
    const _createdAt = (transaction.get(publishedId) ?? version)._createdAt
    transaction.replace({...strengthenReferences(copyAs(publishedId, version)), _createdAt})
  }
  transaction.delete(id)
}

/** Removes the published document. Its content lives on as a draft, unless there already is one. */
export function unpublish(transaction: Transaction, publishedId: string): void {
  const published = transaction.get(publishedId)
  const draftId = `drafts.${publishedId}`
  transaction.delete(publishedId)
  if (published && !transaction.get(draftId)) transaction.create(copyAs(draftId, published))
}

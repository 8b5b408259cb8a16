import {ApiError} from '../api-error'
import {USERS} from '../project/members'
import type {Dataset} from './dataset'
import type {StoredDocument} from './document'
import {releaseDocumentId, releaseOf} from './ids'
import {publishVersion} from './publish'
import {assertReferencesHold} from './references'
import {Transaction} from './transaction'

export function versionsIn(transaction: Transaction, release: string): StoredDocument[] {
  return transaction.documents().filter(({_id}) => releaseOf(_id) === release)
}

export function updateRelease(
  transaction: Transaction,
  release: string,
  fields: Record<string, unknown>,
): void {
  const current = transaction.require(releaseDocumentId(release))
  transaction.store({...current, ...fields, _updatedAt: transaction.timestamp})
}

/** Ends a release, and returns the ids of the versions that the caller must now dispose of. */
export function closeRelease(
  transaction: Transaction,
  release: string,
  fields: Record<string, unknown>,
): string[] {
  const ids = versionsIn(transaction, release).map(({_id}) => _id)
  const finalDocumentStates = ids.map((id) => ({_key: id, id}))
  updateRelease(transaction, release, {...fields, finalDocumentStates})
  return ids
}

export function publishRelease(transaction: Transaction, release: string): void {
  const published = {state: 'published', publishedAt: transaction.timestamp}
  for (const id of closeRelease(transaction, release, published)) publishVersion(transaction, id)
}

/** Publishes each scheduled or slow release whose time has come. One that fails becomes active again. */
export function publishDueReleases(dataset: Dataset): void {
  for (const {name, userId} of dataset.documents().filter(isDue)) {
    const author = typeof userId === 'string' ? userId : USERS.ada.id
    const publishing = new Transaction(dataset, {author, access: 'all'})
    try {
      publishRelease(publishing, String(name))
      assertReferencesHold(publishing)
      dataset.apply(publishing.toCommit())
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      const failing = new Transaction(dataset, {author, access: 'all'})
      updateRelease(failing, String(name), {state: 'active', error: {message: error.message}})
      dataset.apply(failing.toCommit())
    }
  }
}

function isDue({_id, name, state, publishAt}: StoredDocument): boolean {
  return (
    (state === 'scheduled' || state === 'publishing') &&
    _id === releaseDocumentId(String(name)) &&
    Date.parse(String(publishAt)) <= Date.now()
  )
}

import type {SanityClient} from '@sanity/client'
import {getPublishedId, isDraftId} from '@sanity/client/csm'

import {isAssignment} from '../../engine/content/assignments'
import {type ContentDocument, WORKFLOW_FIELDS} from '../../engine/content/document'
import {contentOf} from '../../engine/content/fingerprint'
import {referencesIn} from '../../engine/content/references'
import {isRecord, recordsOf} from '../../engine/json'
import {fetchRevision} from '../../store/history/transactions'
import {fetchCopies} from '../../store/documents/subject'

interface Restoration {
  readonly targetId: string
  readonly revision: string
  /** The copy that the editor sees. Absent when the document was deleted. */
  readonly current: ContentDocument | undefined
}

/** Brings back a revision's content, and leaves the status, the trail and the assignments be. */
export async function restoreContent(
  client: SanityClient,
  {targetId, revision, current}: Restoration,
): Promise<void> {
  const old =
    (await fetchRevision(client, targetId, revision)) ??
    (await fetchRevision(client, getPublishedId(targetId), revision))
  if (!old) throw new Error(`Revision ${revision} of ${targetId} was not found`)
  const ids = referencesIn(old)
  const {found, withheld} = await fetchCopies(client, ids)
  const gone = ids.filter((id) => !found.has(id) && !withheld.has(id))
  const content = contentOf(Object(withoutReferences(old, gone)), [])

  const kept = Object.entries(current ?? {}).filter(
    ([name]) => WORKFLOW_FIELDS.includes(name) || name === '_system',
  )
  const restored = {
    ...Object.fromEntries(kept),
    ...content,
    assignments: withRoleAssignments(content.assignments, current),
    _id: targetId,
    _type: old._type,
  }

  if (!current && isDraftId(targetId)) {
    // The door puts a deleted document in its first stage, and tells the record who brought it back.
    const attributes = {...restored, statuses: old.statuses}
    const draft = {publishedId: getPublishedId(targetId), attributes}
    await client.action([
      {actionType: 'sanity.action.document.create', ...draft, ifExists: 'fail'},
      {actionType: 'sanity.action.document.replaceDraft', ...draft},
    ])
    return
  }

  const transaction = client.transaction()
  if (current?._id === targetId) {
    // The lock keeps a move that lands meanwhile from being overwritten.
    transaction.patch(targetId, {ifRevisionID: current._rev, unset: ['_lock']})
    transaction.createOrReplace(restored)
  } else {
    transaction.create(restored)
  }
  await transaction.commit({tag: 'workflows.restore', returnDocuments: false})
}

/** Sanity would refuse a strong reference to a document that has gone since. */
function withoutReferences(value: unknown, gone: readonly string[]): unknown {
  const isKept = (item: unknown): boolean =>
    !isRecord(item) || Boolean(item._weak) || !gone.includes(String(item._ref))
  if (Array.isArray(value)) return value.filter(isKept).map((item) => withoutReferences(item, gone))
  if (!isRecord(value)) return value
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, item]) => isKept(item))
      .map(([name, item]) => [name, withoutReferences(item, gone)]),
  )
}

/** A type may keep content of its own under that name, in a list or not. */
function withRoleAssignments(own: unknown, current: ContentDocument | undefined): unknown {
  if (own !== undefined && !Array.isArray(own)) return own
  const assignments = [...recordsOf(current?.assignments).filter(isAssignment), ...(own ?? [])]
  return assignments.length > 0 ? assignments : undefined
}

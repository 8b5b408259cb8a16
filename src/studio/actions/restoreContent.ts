import type {SanityClient} from '@sanity/client'
import type {SanityDocument} from 'sanity'

import {isAssignment} from '../../engine/content/assignments'
import {type ContentDocument, WORKFLOW_FIELDS} from '../../engine/content/document'
import {contentOf} from '../../engine/content/fingerprint'
import {referencesIn} from '../../engine/content/references'
import {recordsOf} from '../../engine/json'
import {fetchCopies} from '../../store/subject'
import {removeMissingReferences} from '../unstable'

interface Restoration {
  readonly targetId: string
  readonly old: SanityDocument
  /** The copy that the editor sees. Absent when the document was deleted. */
  readonly current: ContentDocument | undefined
}

/** Brings back a revision's content, and leaves the status, the trail and the assignments be. */
export async function restoreContent(
  client: SanityClient,
  {targetId, old, current}: Restoration,
): Promise<void> {
  const ids = referencesIn(old)
  const {found, withheld} = await fetchCopies(client, ids)
  const exists = Object.fromEntries(ids.map((id) => [id, found.has(id) || withheld.has(id)]))
  const content = contentOf(removeMissingReferences(old, exists), [])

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

/** A type may keep content of its own under that name, in a list or not. */
function withRoleAssignments(own: unknown, current: ContentDocument | undefined): unknown {
  if (own !== undefined && !Array.isArray(own)) return own
  const assignments = [...recordsOf(current?.assignments).filter(isAssignment), ...(own ?? [])]
  return assignments.length > 0 ? assignments : undefined
}

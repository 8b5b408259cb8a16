import {isRecord, textOf, type Unchecked} from '../json'

/** Any Sanity document: a draft, a release version or the live copy. */
export interface ContentDocument {
  readonly _id: string
  readonly _type: string
  readonly _rev?: string
  readonly [field: string]: unknown
}

/** True while a bypass or a request to unpublish waits for someone, so that a query can find it. */
export const ATTENTION_FIELD = 'workflowNeedsAttention'

/** The fields that a workflow keeps on a content document. */
export const WORKFLOW_FIELDS: readonly string[] = [
  'status',
  'statuses',
  'assignments',
  'pendingTransitionReason',
  ATTENTION_FIELD,
]

/** A version that only unpublishes its document puts no content live. */
export function isUnpublishing({_system}: ContentDocument): boolean {
  return isRecord(_system) && _system.delete === true
}

/** Sanity 6's variants and Content Agent's proposals have a version's id, and are in no release. */
export function lookalikeOf({_id, _system}: ContentDocument): 'variant' | 'proposal' | undefined {
  if (_id.startsWith('versions.agent-')) return 'proposal'
  return isRecord(_system) && (_system.variant ?? _system.variants) ? 'variant' : undefined
}

/** The fields from which `titleOf` reads, for a query's projection. */
export const TITLE_FIELDS = 'title, name, headline'

/** What to call a document where Studio's own preview cannot be had. */
export function titleOf(document: Unchecked | undefined): string | undefined {
  return textOf(document?.title) ?? textOf(document?.name) ?? textOf(document?.headline)
}

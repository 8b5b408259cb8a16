import {isRecord, recordsOf} from '../json'

/** Any Sanity document: a draft, a release version or the live copy. */
export interface ContentDocument {
  readonly _id: string
  readonly _type: string
  readonly _rev?: string
  readonly [field: string]: unknown
}

/** True while a bypass or a request to unpublish waits for someone, so that a query can find it. */
export const ATTENTION_FIELD = 'workflowNeedsAttention'

/** Under `reviewEveryDays`: the time of the last sign-off, so that a query can find the pages that are due. */
export const SIGNED_OFF_FIELD = 'workflowSignedOffAt'

/** The fields that a workflow keeps on a content document. */
export const WORKFLOW_FIELDS: readonly string[] = [
  'status',
  'statuses',
  'assignments',
  'pendingTransitionReason',
  ATTENTION_FIELD,
  SIGNED_OFF_FIELD,
]

/** A version that only unpublishes its document puts no content live. */
export function isUnpublishing({_system}: ContentDocument): boolean {
  return isRecord(_system) && _system.delete === true
}

/** Sanity 6's variants and Content Agent's proposals have a version's id, and are in no release. */
export function lookalikeOf({_id, _system}: ContentDocument): 'variant' | 'proposal' | undefined {
  if (_id.startsWith('versions.agent-')) return 'proposal'
  const named = isRecord(_system) ? [recordsOf(_system.variants)[0], _system.variant] : []
  return recordsOf(named).some(({_ref}) => _ref) ? 'variant' : undefined
}

/** The same in GROQ. An ordinary document may have an empty list of variants. */
export const IS_VARIANT = '(defined(_system.variants[0]._ref) || defined(_system.variant._ref))'

import {RECEIPTS_TYPE} from '../../store/receipts/receipts'
import {RECORD_TYPE} from '../../store/record/record'

/**
 * The filter for a document Function or a webhook. It names no document type, so a workflow that is
 * added later needs no deploy. It leaves out typing in a draft, assets, and the plugin's own documents.
 */
export const WORKFLOW_TRIGGER_FILTER: string = [
  `!(_type in ["${RECEIPTS_TYPE}", "${RECORD_TYPE}"])`,
  '!string::startsWith(_type, "sanity.")',
  '!string::startsWith(_type, "system.")',
  '(!(_id in path("drafts.**") || _id in path("versions.**")) || coalesce(count(before().statuses), 0) != coalesce(count(after().statuses), 0) || before().statuses[-1]._key != after().statuses[-1]._key)',
].join(' && ')

import {isUnpublishing} from '../content/document'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'

/** Sanity's mark to unpublish is no part of the content, so no approval covers it. A release that has one is judged as a take-down. */
export function markGate({document}: Situation): Refusal[] {
  return isUnpublishing(document) ? [refusal('marked-to-unpublish', {})] : []
}

import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'

/** Appending to a field that is not a list would mean overwriting it. */
export function damageGate({document}: Situation, field = 'statuses'): Refusal[] {
  return Array.isArray(document[field] ?? []) ? [] : [refusal('damaged-field', {field})]
}

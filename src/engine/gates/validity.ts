import type {Stage} from '../definition/workflow'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'

/** A document that fails its own validation does not enter a stage with `requireValid`. */
export function validityGate({facts}: Situation, {requireValid, label}: Stage): Refusal[] {
  return requireValid && facts.invalid ? [refusal('invalid-document', {stage: label})] : []
}

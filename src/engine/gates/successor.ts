import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'

/** Content that has come to select another workflow is published by that one. */
export function successorGate({facts}: Situation): Refusal[] {
  return facts.successor ? [refusal('other-workflow', {title: facts.successor.title})] : []
}

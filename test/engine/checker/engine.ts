import {breachesOf} from '../../../src/engine/breaches'
import {decideIn} from '../../../src/engine/decide'
import {parseDefinition} from '../../../src/engine/definition/parseDefinition'
import {discardRefusals} from '../../../src/engine/discarding'
import {lockingStage} from '../../../src/engine/lock'
import {publishRefusals} from '../../../src/engine/publishing'
import {assess} from '../../../src/store/assess'
import {loadConditionEvaluator} from '../../../src/store/conditions'
import {definitionOf, type Plan} from './grid'

/** All that the checker asks of the engine, so that a test can hand it a faulty one. */
export async function engineFor(plan: Plan) {
  const all = [parseDefinition(definitionOf(plan))]
  const definitions = {all, evaluate: await loadConditionEvaluator(all)}
  return {
    assess: (subject: Parameters<typeof assess>[1]) => assess(definitions, subject),
    decide: decideIn,
    publishRefusals,
    discardRefusals,
    lockingStage,
    breachesOf,
  }
}

export type Engine = Awaited<ReturnType<typeof engineFor>>

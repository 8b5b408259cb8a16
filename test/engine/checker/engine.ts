import {decideIn} from '../../../src/engine/decide'
import {lockingStage} from '../../../src/engine/gates/lock'
import {discardRefusals, publishRefusals, unpublishRefusals} from '../../../src/engine/gates/table'
import {lookUp} from '../../../src/engine/lookUp'
import {breachesOf} from '../../../src/engine/questions/breaches'
import {awaitsPublishing} from '../../../src/engine/questions/myWork'
import {commandForPart} from '../../../src/engine/questions/parts'
import {trimmed} from '../../../src/store/commands/trimming'
import {readDefinitions} from '../../../src/store/definitions/readDefinitions'
import {missingFrom, unrecordedIn} from '../../../src/store/record/addition'
import {definitionOf, type Plan} from './grid'

/** All that the checker asks of the engine, so that a test can hand it a faulty one. */
export async function engineFor(plan: Plan) {
  const definitions = await readDefinitions([definitionOf(plan)])
  return {
    lookUp: (subject: Parameters<typeof lookUp>[1]) => lookUp(definitions, subject),
    decide: decideIn,
    publishRefusals,
    unpublishRefusals,
    discardRefusals,
    lockingStage,
    breachesOf,
    awaitsPublishing,
    commandForPart,
    unrecordedIn,
    trimmed,
    /** The keys that a command appends to a record with these. */
    toRecord(keys: readonly string[], earlier, entries): string[] {
      const record = earlier[0] && {entries: keys.map((_key) => ({_key}))}
      return [...missingFrom(record, earlier), ...entries].map(({_key}) => _key)
    },
  }
}

export type Engine = Awaited<ReturnType<typeof engineFor>>

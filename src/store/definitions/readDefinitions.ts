import type {ContentDocument} from '../../engine/content/document'
import {parseDefinition} from '../../engine/definition/parseDefinition'
import type {Definitions} from '../../engine/lookUp'
import type {Condition} from './compileCondition'

/** Parses definitions, and prepares their GROQ if they have any. */
export async function readDefinitions(stored: readonly unknown[]): Promise<Definitions> {
  const all = stored.map(parseDefinition)
  const uses = all.flatMap(({workflow, types}) =>
    [workflow?.filter, ...(workflow?.stages ?? []).map(({condition}) => condition)].flatMap(
      (source) => (source === undefined ? [] : {types, source}),
    ),
  )
  if (uses.length === 0) return {all, evaluate: () => undefined, fieldsRead: () => []}

  const {compileCondition} = await import('./compileCondition')
  const compiled = uses.map((use) => ({...use, condition: compileCondition(use.source)}))
  const evaluate: Definitions['evaluate'] = (document) =>
    new Map(
      compiled
        .filter(({types}) => types.includes(document._type))
        .flatMap(({source, condition}) =>
          resultOf(condition, document).map((result) => [source, result] as const),
        ),
    )
  const fieldsRead: Definitions['fieldsRead'] = (source, documentType) => {
    const condition = compiled.find((use) => use.source === source)?.condition
    return condition?.ok ? condition.fieldsRead(documentType) : []
  }
  return {all, evaluate, fieldsRead}
}

/** A condition with no result is left out, and the engine takes the cautious reading. */
function resultOf(condition: Condition, document: ContentDocument): (boolean | null)[] {
  const result = condition.ok ? condition.test(document) : undefined
  return result === undefined ? [] : [result]
}

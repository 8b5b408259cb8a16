import {type ParsedDefinition, parseDefinition} from '../engine/definition/parseDefinition'
import type {ContentDocument} from '../engine/document'
import type {Facts} from '../engine/situation'
import type {Condition} from './groq'

/** Evaluates the filters and stage conditions of a document's type against that document. */
export type ConditionEvaluator = (document: ContentDocument) => Facts['conditions']

export async function readDefinitions(
  stored: readonly unknown[],
): Promise<{all: ParsedDefinition[]; evaluate: ConditionEvaluator}> {
  const all = stored.map(parseDefinition)
  return {all, evaluate: await loadConditionEvaluator(all)}
}

export async function loadConditionEvaluator(
  definitions: readonly ParsedDefinition[],
): Promise<ConditionEvaluator> {
  const uses = definitions.flatMap(({workflow, documentType}) =>
    [workflow?.filter, ...(workflow?.stages ?? []).map(({condition}) => condition)].flatMap(
      (source) => (source === undefined ? [] : {documentType, source}),
    ),
  )
  if (uses.length === 0) return () => undefined

  const {compileCondition} = await import('./groq')
  const compiled = uses.map((use) => ({...use, condition: compileCondition(use.source)}))
  return (document) =>
    new Map(
      compiled
        .filter(({documentType}) => documentType === document._type)
        .flatMap(({source, condition}) =>
          resultOf(condition, document).map((result) => [source, result] as const),
        ),
    )
}

/** A condition with no result is left out, and the engine takes the cautious reading. */
function resultOf(condition: Condition, document: ContentDocument): (boolean | null)[] {
  const result = condition.ok ? condition.test(document) : undefined
  return result === undefined ? [] : [result]
}

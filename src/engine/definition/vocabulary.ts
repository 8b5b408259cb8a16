/** The two sets of type names that stored data uses. Their fields are the same. */
export const VOCABULARIES = {
  plain: {
    definition: 'workflowDefinition',
    stage: 'workflowStage',
    offRamp: 'workflowOffRamp',
    role: 'workflowRole',
    taskTemplate: 'taskTemplate',
    assignment: 'assignment',
    entry: 'setStatus',
    user: 'user',
  },
  namespaced: {
    definition: 'workflow.definition',
    stage: 'workflow.stage',
    offRamp: 'workflow.offRamp',
    role: 'workflow.role',
    taskTemplate: 'workflow.taskTemplate',
    assignment: 'workflow.assignment',
    entry: 'workflow.setStatus',
    user: 'workflow.user',
  },
} as const

export type Vocabulary = keyof typeof VOCABULARIES

export function vocabularyOf({namespaced}: {readonly namespaced?: boolean}): Vocabulary {
  return namespaced ? 'namespaced' : 'plain'
}

export const DEFINITION_TYPES: readonly string[] = [
  VOCABULARIES.plain.definition,
  VOCABULARIES.namespaced.definition,
]

export const ABSENCE_TYPE = 'workflow.absence'

/** False for definitions themselves, and for Sanity's system, asset and add-on types. */
export function canHaveWorkflow(documentType: string): boolean {
  return !(
    DEFINITION_TYPES.includes(documentType) ||
    ['workflowsConfig', 'workflow.record', 'workflow.receipts', ABSENCE_TYPE].includes(
      documentType,
    ) ||
    /^(?:sanity|system|tasks|assist)\./.test(documentType)
  )
}

interface Typed {
  readonly types: readonly string[]
}

/** Each type that follows any of these definitions or workflows, once. */
export function typesOf(definitions: readonly Typed[]): string[] {
  return [...new Set(definitions.flatMap(({types}) => types))]
}

/** A type's definitions or, if it has none, those that miss it only by their case. */
export function definitionsFor<Definition extends Typed>(
  definitions: readonly Definition[],
  documentType: string,
): Definition[] {
  if (!canHaveWorkflow(documentType)) return []
  const near = definitions.filter((one) => spellingOf(one, documentType) !== undefined)
  const exact = near.filter(({types}) => types.includes(documentType))
  return exact.length > 0 ? exact : near
}

/** How a definition writes a type, if it names it in any letter case. */
export function spellingOf({types}: Typed, documentType: string): string | undefined {
  return types.includes(documentType)
    ? documentType
    : types.find((type) => type.toLowerCase() === documentType.toLowerCase())
}

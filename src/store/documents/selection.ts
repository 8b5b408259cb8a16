import {byPrecedence, type Workflow} from '../../engine/definition/workflow'
import type {FieldPath} from '../../engine/doubt'
import type {Definitions} from '../../engine/lookUp'

/** Which workflow the content of a document selects, as `lookUp` decides it, in GROQ. */
export interface Selection {
  /** The workflows that have a type in common with this one, which is among them. */
  readonly siblings: readonly Workflow[]
  /** These two are filters for documents of the workflow's types. */
  readonly isSelected: string
  readonly selectsAny: string
}

export function selectionOf(definitions: Definitions, workflow: Workflow): Selection {
  const inCommon = (other: Workflow): string[] =>
    workflow.types.filter((type) => other.types.includes(type))
  const siblings = definitions.all
    .flatMap((definition) => definition.workflow ?? [])
    .filter((other) => inCommon(other).length > 0)
  const rivals = siblings.filter((other) => byPrecedence(other, workflow) < 0)

  const holds = (other: Workflow): string => {
    const [filter, types] = [filterOf(definitions, other), inCommon(other)]
    return types.length === workflow.types.length
      ? filter
      : `(_type in ${JSON.stringify(types)} && ${filter})`
  }
  const doubts = (other: Workflow): string[] =>
    (other.isShared ? inCommon(other) : []).flatMap((type) => {
      const fields = definitions.fieldsRead(other.filter ?? '', type)
      return fields.length > 0
        ? `(_type == ${JSON.stringify(type)} && ${anyOf(fields.map(isEmpty))})`
        : []
    })

  const isSure = `${holds(workflow)} && !${anyOf(rivals.map(holds))}`
  const isLastResort = `${anyOf(doubts(workflow))} && !${anyOf([...siblings.map(holds), ...rivals.flatMap(doubts)])}`
  return {
    siblings,
    isSelected: doubts(workflow).length > 0 ? `((${isSure}) || (${isLastResort}))` : isSure,
    selectsAny: anyOf([...siblings.map(holds), ...siblings.flatMap(doubts)]),
  }
}

function anyOf(filters: readonly string[]): string {
  return `(${filters.join(' || ') || 'false'})`
}

/** GROQ's literals are JSON's, so a name stays text. */
function isEmpty(path: FieldPath): string {
  return `!defined(@${path.map((name) => `[${JSON.stringify(name)}]`).join('')})`
}

/**
 * A filter is GROQ, so it cannot be a parameter. It is only let into a query once it has been
 * evaluated as one whole expression about one document, and the line breaks end any comment in it.
 */
function filterOf({evaluate}: Definitions, {filter, documentType}: Workflow): string {
  if (filter === undefined) return 'true'
  const isSound = evaluate({_id: 'probe', _type: documentType})?.has(filter)
  return isSound ? `((\n${filter}\n) == true)` : 'false'
}

import {type ContentDocument, lookalikeOf} from './content/document'
import type {ParsedDefinition} from './definition/parseDefinition'
import {definitionsFor, spellingOf} from './definition/vocabulary'
import {byPrecedence, type Workflow} from './definition/workflow'
import {type FieldPath, isInDoubt} from './doubt'
import {type Refusal, refusal} from './refusal'
import {type Facts, type Reuse, type Situation, situationOf, type Subject} from './situation'
import {positionOf} from './trail/position'
import {readTrail} from './trail/trail'

/** The published definitions of a dataset, ready to be asked about any document. */
export interface Definitions {
  readonly all: readonly ParsedDefinition[]
  /** Evaluates the filters and stage conditions of a document's type against that document. */
  readonly evaluate: (document: ContentDocument) => Facts['conditions']
  /** The fields on which a filter's or a condition's result depends, in documents of one type. */
  readonly fieldsRead: (source: string, documentType: string) => readonly FieldPath[]
  /** Whether the schema has a type. Only Studio can know. */
  readonly isType?: (name: string) => boolean
}

/** Whether a document has a workflow, and if so its situation there. */
export type Lookup =
  | {readonly state: 'none'; readonly situation?: undefined}
  /** It has one, but which, or what it says, cannot be known. Nothing moves or publishes. */
  | {readonly state: 'blocked'; readonly situation?: undefined; readonly refusal: Refusal}
  | {readonly state: 'found'; readonly situation: Situation}

export function lookUp(definitions: Definitions, subject: Subject, reuse: Reuse = {}): Lookup {
  const lookup = lookUpCopy(definitions, subject, reuse)
  const lookalike = lookup.state === 'found' && lookalikeOf(subject.document)
  return lookalike ? blocked(refusal(lookalike, {})) : lookup
}

function lookUpCopy(definitions: Definitions, subject: Subject, reuse: Reuse): Lookup {
  const {all, evaluate, isType} = definitions
  const {document, live} = subject
  const conditions = evaluate(document)
  const found = (workflow: Workflow | undefined, successor?: Workflow): Lookup => {
    if (!workflow) return {state: 'none'}
    const facts = {conditions: withDoubts(definitions, workflow, document, conditions), successor}
    return {state: 'found', situation: situationOf(workflow, subject, facts, reuse)}
  }

  const workflows: Workflow[] = []
  for (const definition of definitionsFor(all, document._type)) {
    const {workflow, title} = definition
    const given = spellingOf(definition, document._type) ?? ''
    if (given !== document._type) {
      if (isType?.(given)) continue
      return blocked(refusal('mistyped-type', {title, given, type: document._type}))
    }
    if (!workflow) return blocked(invalidity(definition))
    if (workflow.filter !== undefined && !conditions?.has(workflow.filter)) {
      return blocked(refusal('invalid-filter', {title}))
    }
    workflows.push(workflow)
  }

  const [best, rival] = matching(definitions, workflows, document, conditions)
  if (best && rival && byPrecedence(best, rival) === 0) {
    return blocked(refusal('competing-definitions', {first: best.title, second: rival.title}))
  }

  if (workflows.every((workflow) => workflow === best)) return found(best)

  const trail = reuse.trail ?? readTrail(document)
  const last = workflows.find(({id}) => id === trail.entries.at(-1)?.workflowId)
  if (last && last !== best) {
    const {place} = positionOf(last, document.status, trail)
    const isUnderWay = place?.kind !== 'stage' || !place.publishable
    if (isUnderWay) return found(last, best)
  }
  if (best) return found(best)

  // Leaving every workflow is an edit like any other, and the one that is left reviews it.
  const left = live ? matching(definitions, workflows, live, evaluate(live))[0] : last
  return found(left?.reviewEdits ? left : undefined)
}

/** Why a definition that gave no workflow cannot be used. */
export function invalidity({title, problems}: ParsedDefinition): Refusal {
  const faults = problems.filter(({fatal}) => fatal).map(({message}) => message)
  return refusal('invalid-definition', {title, problem: faults.join('; ')})
}

/** A filter that is in doubt takes no document from another workflow, and leaves none without one. */
function matching(
  {fieldsRead}: Definitions,
  workflows: readonly Workflow[],
  document: ContentDocument,
  conditions: Facts['conditions'],
): Workflow[] {
  const sure = workflows.filter(
    ({filter}) => filter === undefined || conditions?.get(filter) === true,
  )
  const mayMatch = (workflow: Workflow): boolean =>
    isInDoubt(workflow, document, fieldsRead(workflow.filter ?? '', document._type))
  return (sure.length > 0 ? sure : workflows.filter(mayMatch)).sort(byPrecedence)
}

/** A no that is in doubt becomes unknown, which skips no stage. */
function withDoubts(
  {fieldsRead}: Definitions,
  workflow: Workflow,
  document: ContentDocument,
  conditions: Facts['conditions'],
): Facts['conditions'] {
  if (!conditions || !workflow.isShared) return conditions
  return new Map(
    [...conditions].map(([source, result]) => [
      source,
      result || (isInDoubt(workflow, document, fieldsRead(source, document._type)) ? null : result),
    ]),
  )
}

export function blocked(reason: Refusal): Lookup {
  return {state: 'blocked', refusal: reason}
}

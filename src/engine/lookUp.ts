import {type ContentDocument, lookalikeOf} from './content/document'
import type {ParsedDefinition} from './definition/parseDefinition'
import {definitionsFor} from './definition/vocabulary'
import {byPrecedence, type Workflow} from './definition/workflow'
import {type Refusal, refusal} from './refusal'
import {type Facts, type Reuse, type Situation, situationOf, type Subject} from './situation'
import {positionOf} from './trail/position'
import {readTrail} from './trail/trail'

/** The published definitions of a dataset, ready to be asked about any document. */
export interface Definitions {
  readonly all: readonly ParsedDefinition[]
  /** Evaluates the filters and stage conditions of a document's type against that document. */
  readonly evaluate: (document: ContentDocument) => Facts['conditions']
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

function lookUpCopy({all, evaluate, isType}: Definitions, subject: Subject, reuse: Reuse): Lookup {
  const {document, live} = subject
  const conditions = evaluate(document)
  const found = (workflow: Workflow | undefined, successor?: Workflow): Lookup =>
    workflow
      ? {state: 'found', situation: situationOf(workflow, subject, {conditions, successor}, reuse)}
      : {state: 'none'}

  const workflows: Workflow[] = []
  for (const definition of definitionsFor(all, document._type)) {
    const {workflow, title, documentType: given} = definition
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

  const [best, rival] = matching(workflows, conditions)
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
  const left = live ? matching(workflows, evaluate(live))[0] : last
  return found(left?.reviewEdits ? left : undefined)
}

/** Why a definition that gave no workflow cannot be used. */
export function invalidity({title, problems}: ParsedDefinition): Refusal {
  const faults = problems.filter(({fatal}) => fatal).map(({message}) => message)
  return refusal('invalid-definition', {title, problem: faults.join('; ')})
}

function matching(workflows: readonly Workflow[], conditions: Facts['conditions']): Workflow[] {
  return workflows
    .filter(({filter}) => filter === undefined || conditions?.get(filter) === true)
    .sort(byPrecedence)
}

export function blocked(reason: Refusal): Lookup {
  return {state: 'blocked', refusal: reason}
}

import type {ParsedDefinition} from './definition/parseDefinition'
import type {Workflow} from './definition/workflow'
import {type Refusal, refusal} from './refusal'
import {type Facts, hasRoundEnded, type Reuse, situationOf, type Subject} from './situation'
import {readTrail} from './trail/trail'
import {canHaveWorkflow} from './vocabulary'

/** Which workflow governs a document. */
export type Selection =
  | {readonly state: 'none'}
  /** It has one, but which, or what it says, cannot be known. Nothing moves or publishes. */
  | {readonly state: 'blocked'; readonly refusal: Refusal}
  | {readonly state: 'governed'; readonly workflow: Workflow; readonly successor?: Workflow}

export function definitionsFor(
  definitions: readonly ParsedDefinition[],
  documentType: string,
): ParsedDefinition[] {
  if (!canHaveWorkflow(documentType)) return []
  return definitions.filter((definition) => definition.documentType === documentType)
}

export function selectWorkflow(
  definitions: readonly ParsedDefinition[],
  subject: Subject,
  conditions: Facts['conditions'],
  reuse: Reuse = {},
): Selection {
  const workflows: Workflow[] = []
  for (const definition of definitionsFor(definitions, subject.document._type)) {
    const {workflow, title} = definition
    if (!workflow) return blocked(invalidity(definition))
    if (workflow.filter !== undefined && !conditions?.has(workflow.filter)) {
      return blocked(refusal('invalid-filter', {title}))
    }
    workflows.push(workflow)
  }

  const [best, rival] = workflows
    .filter(({filter}) => filter === undefined || conditions?.get(filter) === true)
    .sort(byPrecedence)
  if (best && rival && byPrecedence(best, rival) === 0) {
    return blocked(refusal('competing-definitions', {first: best.title, second: rival.title}))
  }

  const others = workflows.filter((workflow) => workflow !== best)
  const current = others.find((workflow) => isUnderWay(workflow, subject, reuse))
  if (current) return {state: 'governed', workflow: current, successor: best}
  return best ? {state: 'governed', workflow: best} : {state: 'none'}
}

/** Why a definition that gave no workflow cannot be used. */
export function invalidity({title, problems}: ParsedDefinition): Refusal {
  const faults = problems.filter(({fatal}) => fatal).map(({message}) => message)
  return refusal('invalid-definition', {title, problem: faults.join('; ')})
}

/** The highest priority comes first; among equals, a filter is more specific than none. */
export function byPrecedence(a: Workflow, b: Workflow): number {
  return b.priority - a.priority || Number(b.filter !== undefined) - Number(a.filter !== undefined)
}

function isUnderWay(workflow: Workflow, subject: Subject, reuse: Reuse): boolean {
  const trail = reuse.trail ?? readTrail(subject.document)
  if (trail.entries.at(-1)?.workflowId !== workflow.id) return false
  return !hasRoundEnded(situationOf(workflow, subject, {}, {trail}))
}

function blocked(reason: Refusal): Selection {
  return {state: 'blocked', refusal: reason}
}

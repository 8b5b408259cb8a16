import type {ParsedDefinition} from './definition/parseDefinition'
import type {Workflow} from './definition/workflow'
import type {ContentDocument} from './document'
import {type Refusal, refusal} from './refusal'
import type {Facts, Reuse, Subject} from './situation'
import {positionOf} from './trail/position'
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
  conditionsOf: (live: ContentDocument) => Facts['conditions'],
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

  const [best, rival] = matching(workflows, conditions)
  if (best && rival && byPrecedence(best, rival) === 0) {
    return blocked(refusal('competing-definitions', {first: best.title, second: rival.title}))
  }

  if (workflows.every((workflow) => workflow === best)) return governedBy(best)

  const {document, live} = subject
  const trail = reuse.trail ?? readTrail(document)
  const last = workflows.find(({id}) => id === trail.entries.at(-1)?.workflowId)
  if (last && last !== best) {
    const {place} = positionOf(last, document.status, trail)
    const isUnderWay = place?.kind !== 'stage' || !place.publishable
    if (isUnderWay) return {state: 'governed', workflow: last, successor: best}
  }
  if (best) return governedBy(best)

  // Leaving every workflow is an edit like any other, and the one that is left reviews it.
  const left = live ? matching(workflows, conditionsOf(live))[0] : last
  return governedBy(left?.reviewEdits ? left : undefined)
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

function matching(workflows: readonly Workflow[], conditions: Facts['conditions']): Workflow[] {
  return workflows
    .filter(({filter}) => filter === undefined || conditions?.get(filter) === true)
    .sort(byPrecedence)
}

function governedBy(workflow: Workflow | undefined): Selection {
  return workflow ? {state: 'governed', workflow} : {state: 'none'}
}

function blocked(reason: Refusal): Selection {
  return {state: 'blocked', refusal: reason}
}

import type {
  OFF_RAMP_TABLE,
  Parsed,
  ROLE_TABLE,
  STAGE_TABLE,
  TASK_TABLE,
  WORKFLOW_TABLE,
} from './fields'
import type {Vocabulary} from './vocabulary'

/** A definition that has been read and found sound. Made by `parseDefinition`. */
export interface Workflow extends Parsed<typeof WORKFLOW_TABLE> {
  /** The published id of the definition document. */
  readonly id: string
  readonly title: string
  /** The first of `types`. */
  readonly documentType: string
  /** The document types that follow it: `documentType`, and then `additionalTypes`. */
  readonly types: readonly string[]
  /** Its definition names several types, so a field with no value may be one that a type lacks. */
  readonly isShared: boolean
  readonly vocabulary: Vocabulary
  readonly createdAt?: string
  readonly updatedAt?: string
  readonly roles: readonly Role[]
  readonly stages: readonly [Stage, ...Stage[]]
  readonly offRamps: readonly OffRamp[]
}

export interface Named {
  readonly slug: string
  readonly label: string
}

export interface Role extends Named, Parsed<typeof ROLE_TABLE> {}

/** Somewhere a document can be. */
export type Place = Stage | OffRamp

export interface Stage extends Named, Parsed<typeof STAGE_TABLE> {
  readonly kind: 'stage'
  readonly key: string
  readonly index: number
  readonly tasks: readonly TaskTemplate[]
}

export interface OffRamp extends Named, Parsed<typeof OFF_RAMP_TABLE> {
  readonly kind: 'offRamp'
  readonly key: string
}

export interface TaskTemplate extends Parsed<typeof TASK_TABLE> {
  readonly key: string
  readonly title: string
}

/** The same workflow, for a list that shows only some of its types. */
export function narrowedTo(workflow: Workflow, isShown: (type: string) => boolean): Workflow {
  return workflow.types.every(isShown)
    ? workflow
    : {...workflow, types: workflow.types.filter(isShown)}
}

export function placesOf(workflow: Workflow): Place[] {
  return [...workflow.stages, ...workflow.offRamps]
}

export function findPlace(workflow: Workflow, slug: string): Place | undefined {
  const hasSlug = (place: Place): boolean => place.slug === slug
  return workflow.stages.find(hasSlug) ?? workflow.offRamps.find(hasSlug)
}

/** A stage in which someone other than the submitter is meant to judge the document. */
export function isReviewStage(stage: Stage): boolean {
  return (
    stage.requiredApprovals > 0 ||
    stage.approverRoles.length > 0 ||
    stage.lockEditing ||
    stage.confirmEdits
  )
}

export function confirmsEdits({stages}: Workflow): boolean {
  return stages.some(({confirmEdits}) => confirmEdits)
}

export function gatesComments({stages}: Workflow): boolean {
  return stages.some(({requireResolvedComments}) => requireResolvedComments)
}

export function checksLivePages({reviewEveryDays, keepRecord}: Workflow): boolean {
  return Boolean(reviewEveryDays) && keepRecord
}

export function isConditional(stage: Stage): boolean {
  return stage.condition !== undefined || stage.onlyWhenChanged.length > 0
}

/** The first stage and those that allow publishing are never skipped, whatever their condition. */
export function canBeSkipped(stage: Stage): boolean {
  return isConditional(stage) && stage.index > 0 && !stage.publishable
}

/** Whether an edit alone can shut the publish gate. */
export function judgesContent({reviewEdits, filter, stages}: Workflow): boolean {
  return (
    reviewEdits ||
    filter !== undefined ||
    stages.some(
      (stage) =>
        isConditional(stage) ||
        (stage.publishable && (stage.requiredApprovals > 0 || stage.confirmEdits)),
    )
  )
}

/** The highest priority comes first; among equals, a filter is more specific than none. */
export function byPrecedence(a: Workflow, b: Workflow): number {
  return b.priority - a.priority || Number(b.filter !== undefined) - Number(a.filter !== undefined)
}

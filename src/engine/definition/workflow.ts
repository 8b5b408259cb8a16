import type {Unchecked} from '../json'
import type {Vocabulary} from '../vocabulary'

/** A definition that has been read and found sound. Made by `parseDefinition`. */
export interface Workflow {
  /** The published id of the definition document. */
  readonly id: string
  readonly title: string
  readonly documentType: string
  readonly vocabulary: Vocabulary
  readonly createdAt?: string
  readonly updatedAt?: string
  readonly forwardOnly: boolean
  readonly reviewEdits: boolean
  readonly ignoreFields: readonly string[]
  readonly filter?: string
  readonly priority: number
  readonly roles: readonly Role[]
  readonly stages: readonly [Stage, ...Stage[]]
  readonly offRamps: readonly OffRamp[]
}

export interface Role {
  readonly slug: string
  readonly label: string
  readonly projectRoles: readonly string[]
  readonly members: readonly string[]
}

/** Somewhere a document can be. */
export type Place = Stage | OffRamp

export interface PlaceFields {
  readonly key: string
  readonly slug: string
  readonly label: string
  readonly icon?: string
  /** Portable Text, shown before a move here is confirmed. */
  readonly guidance: readonly Unchecked[]
  readonly publishable: boolean
  readonly allowedRoles: readonly string[]
  readonly notifies: boolean
  readonly notifyRoles: readonly string[]
}

export interface Stage extends PlaceFields {
  readonly kind: 'stage'
  readonly index: number
  /** `#rrggbb`, so it is safe in a style. */
  readonly color?: string
  readonly dueInDays?: number
  readonly requireValid: boolean
  readonly tasks: readonly TaskTemplate[]
  readonly gated: boolean
  readonly overrideRoles: readonly string[]
  readonly requiredApprovals: number
  readonly approverRoles: readonly string[]
  readonly allowSelfApproval: boolean
  readonly allowLaterEdits: boolean
  readonly lockEditing: boolean
  readonly editorRoles: readonly string[]
  readonly condition?: string
  readonly onlyWhenChanged: readonly string[]
}

export interface OffRamp extends PlaceFields {
  readonly kind: 'offRamp'
  readonly tone: 'caution' | 'critical'
  readonly unpublishOnEntry: boolean
}

export interface TaskTemplate {
  readonly key: string
  readonly title: string
  /** Portable Text. */
  readonly description: readonly Unchecked[]
  readonly assigneeRole?: string
  readonly dueInDays?: number
  readonly required: boolean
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
  return stage.requiredApprovals > 0 || stage.approverRoles.length > 0 || stage.lockEditing
}

export function isConditional(stage: Stage): boolean {
  return stage.condition !== undefined || stage.onlyWhenChanged.length > 0
}

/** Whether an edit alone can shut the publish gate. */
export function judgesContent({reviewEdits, filter, stages}: Workflow): boolean {
  return (
    reviewEdits ||
    filter !== undefined ||
    stages.some(
      (stage) => isConditional(stage) || (stage.publishable && stage.requiredApprovals > 0),
    )
  )
}

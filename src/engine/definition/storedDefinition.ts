import {isRecord, recordsOf, textOf, type Unchecked} from '../json'

/** A stage, off-ramp or role as it is stored, but with its slug as a string. */
export interface DefinitionItem {
  readonly slug: string
  readonly label: string
  readonly [field: string]: unknown
}

/** A definition as it is stored, but with its slugs as strings. */
export interface WorkflowDefinition {
  readonly stages: readonly DefinitionItem[]
  readonly offRamps?: readonly DefinitionItem[]
  readonly roles?: readonly DefinitionItem[]
  readonly _id?: string
  readonly title?: string
  readonly slug?: string
  readonly documentType?: string
  /** More document types that follow it. */
  readonly additionalTypes?: readonly string[]
  readonly [field: string]: unknown
}

export function flattenDefinition(stored: Unchecked): WorkflowDefinition {
  return {
    ...stored,
    slug: slugOf(stored),
    stages: recordsOf(stored.stages).map(flattenItem),
    offRamps: recordsOf(stored.offRamps).map(flattenItem),
    roles: recordsOf(stored.roles).map(flattenItem),
  }
}

/** The stage listed after `slug`, whatever its conditions. No slug stands for the first stage. */
export function findNextWorkflowStage(
  definition: WorkflowDefinition | null | undefined,
  slug: string | null | undefined,
): DefinitionItem | undefined {
  const stages = definition?.stages ?? []
  const index = slug ? stages.findIndex((stage) => stage.slug === slug) : 0
  return index < 0 ? undefined : stages[index + 1]
}

/** The stage or off-ramp with this slug. */
export function findWorkflowTransitionTarget(
  definition: WorkflowDefinition | null | undefined,
  slug: string | null | undefined,
): DefinitionItem | undefined {
  const places = [...(definition?.stages ?? []), ...(definition?.offRamps ?? [])]
  return places.find((place) => place.slug === slug)
}

function flattenItem(item: Unchecked): DefinitionItem {
  const slug = slugOf(item) ?? ''
  return {...item, slug, label: textOf(item.label) ?? slug}
}

function slugOf({slug}: Unchecked): string | undefined {
  const value = isRecord(slug) ? slug.current : slug
  return typeof value === 'number' ? String(value) : textOf(value)?.trim()
}

/** A stage, off-ramp or role as it is stored, but with its slug as a string. */
interface DefinitionItem {
  readonly slug: string;
  readonly label: string;
  readonly [field: string]: unknown;
}
/** A definition as it is stored, but with its slugs as strings. */
interface WorkflowDefinition {
  readonly stages: readonly DefinitionItem[];
  readonly offRamps?: readonly DefinitionItem[];
  readonly roles?: readonly DefinitionItem[];
  readonly _id?: string;
  readonly title?: string;
  readonly slug?: string;
  readonly documentType?: string;
  readonly [field: string]: unknown;
}
/** The stage listed after `slug`, whatever its conditions. No slug stands for the first stage. */
declare function findNextWorkflowStage(definition: WorkflowDefinition | null | undefined, slug: string | null | undefined): DefinitionItem | undefined;
/** The stage or off-ramp with this slug. */
declare function findWorkflowTransitionTarget(definition: WorkflowDefinition | null | undefined, slug: string | null | undefined): DefinitionItem | undefined;
export { findWorkflowTransitionTarget as i, WorkflowDefinition as n, findNextWorkflowStage as r, DefinitionItem as t };
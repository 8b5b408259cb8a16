import { DocumentDefinition, FieldDefinition, ObjectDefinition, SchemaTypeDefinition } from "sanity";
import { ReactNode } from "react";
interface NamingOptions {
  /** Uses `workflow.stage`, `workflow.assignment` and so on. It has to match the plugin's option. */
  namespaced?: boolean;
}
/** A choice in a list field. */
interface WorkflowListOption {
  title: string;
  value: string;
}
interface NotifyingOptions extends NamingOptions {
  /** Fixed choices for `notifyUserTypes`, in place of the definition's roles. */
  notifyUserTypesOptions?: readonly WorkflowListOption[];
}
/** The type of a stage's task templates. */
declare function generateTaskTemplateObject(options?: NamingOptions & {
  /** Fixed choices for `assigneeRole`, in place of the definition's roles. */
  assignmentTypeOptions?: readonly WorkflowListOption[];
}): ObjectDefinition;
/** The type of a definition's stages. */
declare function generateWorkflowStageObject(options?: NotifyingOptions): ObjectDefinition;
/** The type of a definition's off-ramps. */
declare function generateWorkflowOffRampObject(options?: NotifyingOptions): ObjectDefinition;
/** A `status` document type, for a Studio whose own status field is a reference. It is opt-in. */
declare function generateStatusType(options?: NotifyingOptions): DocumentDefinition;
/** The document type in which editors define a workflow. */
declare const workflowDefinitionType: DocumentDefinition;
/** The type of a definition's roles. */
declare const workflowRoleObject: ObjectDefinition;
/** `reusableStatusTrackerField`, for a Studio that uses `namespaced: true`. */
declare function generateStatusTrackerField(options?: NamingOptions): FieldDefinition<'array'>;
/** One item of `assignments`: a role, and the person who has it. */
declare const assignmentObject: ObjectDefinition;
/** One entry of `statuses`, the trail. */
declare const setStatusObject: ObjectDefinition;
/** For a type with a `status` of its own: a `statuses` field that records each published change. */
declare const reusableStatusTrackerField: FieldDefinition<"array">;
/** Takes a Studio's types, and returns them changed. */
type SchemaDecorator = (types: readonly SchemaTypeDefinition[]) => SchemaTypeDefinition[];
interface WithWorkflowOptions extends NamingOptions {
  /** Types to leave alone. The plugin leaves them alone too. */
  exclude?: readonly string[];
  /** Declares `assignments`, and shows its pickers. Default: true. */
  injectAssignments?: boolean;
}
/**
 * Declares the workflow's fields and its publish gate on document types, so that TypeGen, GraphQL
 * and `sanity documents validate` know of them. Studio looks and works the same without it.
 */
declare function withWorkflow(options?: WithWorkflowOptions): SchemaDecorator;
export { type SchemaDecorator, type WithWorkflowOptions, type WorkflowListOption, assignmentObject, generateStatusTrackerField, generateStatusType, generateTaskTemplateObject, generateWorkflowOffRampObject, generateWorkflowStageObject, reusableStatusTrackerField, setStatusObject, withWorkflow, workflowDefinitionType, workflowRoleObject };
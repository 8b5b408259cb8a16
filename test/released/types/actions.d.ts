import { DocumentActionComponent, DocumentActionsContext } from "sanity";
/**
 * An action for the off-ramp at one position in a type's workflow, which is absent when there is
 * none. Actions are listed before definitions load, so each possible off-ramp has a slot.
 */
declare function createWorkflowOffRampSlotAction(documentType: string, slotIndex: number): DocumentActionComponent;
type Actions = DocumentActionComponent[];
type ActionsContext = Pick<DocumentActionsContext, 'schema' | 'getClient' | 'schemaType'>;
/** Everything that the plugin mounts: the moves, the off-ramps, and the trail-only history. */
declare function workflowAuditTrailActionResolver(prev: Actions, context: ActionsContext): Actions;
/**
 * Puts "Move to next stage" before Publish, and holds Publish to the workflow's gates. It also keeps
 * Duplicate, Discard and Restore from copying, dropping or rewinding a trail unnoticed.
 */
declare function workflowTransitionActionResolver(prev: Actions, context: ActionsContext): Actions;
/** Adds "Move to {off-ramp}" to the actions menu, for each of the workflow's off-ramps. */
declare function workflowOffRampDocumentActionsResolver(prev: Actions, context: ActionsContext): Actions;
/** One action that is "Move to next stage" until the document can be published, and then Publish. */
declare function createWorkflowTransitionAction(publishAction: DocumentActionComponent, documentType: string): DocumentActionComponent;
export { createWorkflowOffRampSlotAction, createWorkflowTransitionAction, workflowAuditTrailActionResolver, workflowOffRampDocumentActionsResolver, workflowTransitionActionResolver };
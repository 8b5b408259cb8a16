import { s as TrailEntry } from "./_chunks-dts/situation.js";
import { DocumentInspector } from "sanity";
import { ComponentType, ReactNode } from "react";
import "rxjs";
interface WorkflowAuditInspectorProps {
  /** A published, draft or version id. */
  documentId: string;
  documentType: string;
  title?: string;
  /** Without it there is no close button. */
  onClose?: () => void;
}
interface WorkflowAuditInspectorConfig {
  icon?: ComponentType;
  /** Default: "Audit Trail", in Studio's language. */
  title?: string;
}
/** A document's trail, live and newest first. */
declare function WorkflowAuditInspector(props: WorkflowAuditInspectorProps): ReactNode;
/** The Audit Trail inspector, named `workflow-audit`. It is offered on types that have a trail. */
declare function createWorkflowAuditInspector({ icon, title }?: WorkflowAuditInspectorConfig): DocumentInspector;
/** Whether a document type has a published workflow. Null while that is loading. */
declare function useHasWorkflow(documentType: string): boolean | null;
export { WorkflowAuditInspector, type WorkflowAuditInspectorConfig, type TrailEntry as WorkflowStatusEntry, createWorkflowAuditInspector, useHasWorkflow };
export interface WorkflowAuditInspectorProps {
  /** A published, draft or version id. */
  documentId: string
  documentType: string
  title?: string
  /** Without it there is no close button. */
  onClose?: () => void
}

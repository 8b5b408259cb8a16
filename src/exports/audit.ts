export type {TrailEntry as WorkflowStatusEntry} from '../engine/trail/entry'
export {
  createWorkflowAuditInspector,
  WorkflowAuditInspector,
  type WorkflowAuditInspectorConfig,
} from '../studio/audit/inspector'
export {useHasWorkflow} from '../studio/workspace/useHasWorkflow'

export {createWorkflowOffRampSlotAction} from '../studio/actions/steps'
export {
  createWorkflowTransitionAction,
  workflowAuditTrailActionResolver,
  workflowOffRampDocumentActionsResolver,
  workflowTransitionActionResolver,
} from '../studio/actions/resolvers'

export {createWorkflowOffRampSlotAction} from '../studio/actions/offers'
export {
  createWorkflowTransitionAction,
  workflowAuditTrailActionResolver,
  workflowOffRampDocumentActionsResolver,
  workflowTransitionActionResolver,
} from '../studio/actions/resolvers'

export {
  WorkflowTransitionConfirmDialog,
  WorkflowTransitionConfirmDialogContent,
  type WorkflowTransitionConfirmDialogProps,
} from '../react/dialogs/ConfirmDialog'
export {
  WorkflowTransitionGatedDialog,
  WorkflowTransitionGatedDialogContent,
  type WorkflowTransitionGatedDialogProps,
} from '../react/dialogs/GatedDialog'
export {
  WorkflowTransitionOffRampDialog,
  WorkflowTransitionOffRampDialogContent,
  type WorkflowTransitionOffRampDialogProps,
} from '../react/dialogs/OffRampDialog'
export {WorkflowStatusPath, type WorkflowStatusPathProps} from '../react/WorkflowStatusPath'

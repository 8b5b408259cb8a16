export {
  generateTaskTemplateObject,
  workflowDefinitionType,
  workflowRoleObject,
} from '../studio/schema/definitionTypes'
export {
  generateStatusType,
  generateWorkflowOffRampObject,
  generateWorkflowStageObject,
} from '../studio/schema/definitionTypes'
export {
  assignmentObject,
  generateStatusTrackerField,
  reusableStatusTrackerField,
  setStatusObject,
} from '../studio/schema/documentFields'
export type {WorkflowListOption} from '../studio/schema/names'
export {
  type SchemaDecorator,
  withWorkflow,
  type WithWorkflowOptions,
} from '../studio/schema/withWorkflow'

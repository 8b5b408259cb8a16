export {
  generateTaskTemplateObject,
  workflowDefinitionType,
  workflowRoleObject,
} from '../studio/schema/definition/definitionTypes'
export {
  generateStatusType,
  generateWorkflowOffRampObject,
  generateWorkflowStageObject,
} from '../studio/schema/definition/placeTypes'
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

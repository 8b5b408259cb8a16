export type {Command} from '../engine/commands/command'
export {type Change, type Decision} from '../engine/commands/decision'
export {decide, type DecisionContext} from '../engine/decide'
export {type ParsedDefinition, parseDefinition} from '../engine/definition/parseDefinition'
export type {Problem} from '../engine/definition/problem'
export {
  type DefinitionItem,
  findNextWorkflowStage,
  findWorkflowTransitionTarget,
  type WorkflowDefinition,
} from '../engine/definition/storedDefinition'
export type {Workflow} from '../engine/definition/workflow'
export {type Refusal, type RefusalCode, WorkflowError} from '../engine/refusal'
export type {Subject} from '../engine/situation'
export {
  approveWorkflowStage,
  performWorkflowTransition,
  repairWorkflowTasks,
  requestWorkflowChanges,
  runWorkflowCommand,
  type WorkflowScriptOptions,
  type WorkflowTransitionOptions,
  type WorkflowTransitionResult,
} from '../store/scripts/commands'
export {
  checkPublishable,
  evaluateWorkflowStageGating,
  fetchWorkflowDefinition,
  getCachedWorkflowDefinition,
  userHasWorkflowRole,
  type WorkflowStageGating,
  type WorkflowTask,
} from '../store/scripts/questions'

export {publishWorkflowDocument, publishWorkflowDocuments} from '../store/scripts/publishing'
export {WorkflowPublishError} from '../store/publishing/unready'

export {setWorkflowAbsence} from '../store/scripts/absence'

export {subscribeWorkflowStageGating} from '../store/scripts/subscribe'

export {fetchWorkflowRecord} from '../store/record/fetchRecord'
export type {RecordEntry as WorkflowRecordEntry} from '../store/record/record'

export {migrateWorkflowDocument, type WorkflowMigrationOptions} from '../store/scripts/migrate'

export {buildTaskViewPath} from '../studio/commands/taskViewPath'
export {StatusPathInput} from '../studio/document/StatusPathInput'
export {workflowStructureItem, type WorkflowStructureOptions} from '../studio/tool/structure'

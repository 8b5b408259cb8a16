export {buildTaskViewPath} from '../studio/commands/taskViewPath'
export {StatusPathInput} from '../studio/document/StatusPathInput'

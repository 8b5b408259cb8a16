export type {WorkflowsPluginOptions} from '../studio/options'
export {workflowsPlugin} from '../studio/plugin'

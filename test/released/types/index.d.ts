import { SchemaTypeDefinition } from "sanity";
interface WorkflowsPluginOptions {
  /** Mounts the document actions. Turn it off to mount the resolvers by hand. Default: true. */
  actions?: boolean;
  /** Mounts the Audit Trail inspector. Default: true. */
  inspector?: boolean;
  /** Shows the assignment pickers under the status path. Default: true. */
  injectAssignments?: boolean;
  /** The API version of every request that this workspace's workflows make. Default: 2026-04-12. */
  apiVersion?: string;
  /** Types that replace the plugin's own of the same name. Others are added. */
  schemaTypes?: readonly SchemaTypeDefinition[];
  /** Document types that never get a workflow. */
  exclude?: readonly string[];
  /** Registers and writes `workflow.definition`, `workflow.assignment` and so on. Default: false. */
  namespaced?: boolean;
  /** Adds the Workflows tool. Default: true. */
  tool?: boolean;
  /** The project roles that may edit definitions in Studio. Default: all that may edit. */
  definitionRoles?: readonly string[];
}
/** Gives every document type that has a published workflow its stages, gates and Audit Trail. */
declare const workflowsPlugin: import("sanity").Plugin<void | WorkflowsPluginOptions>;
export { type WorkflowsPluginOptions, workflowsPlugin };
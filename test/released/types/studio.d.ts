import { StringInputProps } from "sanity";
import { ReactNode } from "react";
import { ListItemBuilder, StructureBuilder, StructureResolverContext } from "sanity/structure";
/** The path of the current page with a task open in Studio's sidebar. Undefined on a server. */
declare function buildTaskViewPath(taskId: string): string | undefined;
/**
 * An input for a type's own `status` field. It draws the type's workflow in place of the field,
 * and where there is no workflow, the field's `options.list` as a path.
 */
declare function StatusPathInput(props: StringInputProps): ReactNode;
interface WorkflowStructureOptions {
  documentType: string;
  /** Default: the type's title, followed by "by stage". */
  title?: string;
}
/** A list item that opens onto a type's documents by stage and off-ramp, and its published ones. */
declare function workflowStructureItem(S: StructureBuilder, context: Pick<StructureResolverContext, 'schema' | 'getClient' | 'i18n'>, { documentType, title }: WorkflowStructureOptions): ListItemBuilder;
export { StatusPathInput, type WorkflowStructureOptions, buildTaskViewPath, workflowStructureItem };
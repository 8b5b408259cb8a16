/** A document's tasks: those that its trail owed, and any others that point at it. */
export const TASKS_OF_DOCUMENT =
  '*[_type == "tasks.task" && (context.payload.workflow.documentId == $id || target.document._ref == $id)]'

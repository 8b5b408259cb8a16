/** The two sets of type names that stored data uses. Their fields are the same. */
declare const VOCABULARIES: {
  readonly plain: {
    readonly definition: "workflowDefinition";
    readonly stage: "workflowStage";
    readonly offRamp: "workflowOffRamp";
    readonly role: "workflowRole";
    readonly taskTemplate: "taskTemplate";
    readonly assignment: "assignment";
    readonly entry: "setStatus";
    readonly user: "user";
  };
  readonly namespaced: {
    readonly definition: "workflow.definition";
    readonly stage: "workflow.stage";
    readonly offRamp: "workflow.offRamp";
    readonly role: "workflow.role";
    readonly taskTemplate: "workflow.taskTemplate";
    readonly assignment: "workflow.assignment";
    readonly entry: "workflow.setStatus";
    readonly user: "workflow.user";
  };
};
type Vocabulary = keyof typeof VOCABULARIES;
export { Vocabulary as t };
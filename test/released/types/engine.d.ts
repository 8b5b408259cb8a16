import { t as Unchecked } from "./_chunks-dts/json.js";
import { a as Workflow, c as TrailEvent, i as Actor, n as Subject, o as Attachment, r as ContentDocument, s as TrailEntry, t as Facts } from "./_chunks-dts/situation.js";
import { a as Details, i as WorkflowError, n as RefusalCode, r as Refusals, t as Refusal } from "./_chunks-dts/backend.js";
import { i as findWorkflowTransitionTarget, n as WorkflowDefinition, r as findNextWorkflowStage, t as DefinitionItem } from "./_chunks-dts/storedDefinition.js";
import { SanityClient } from "@sanity/client";
declare const PROBLEMS: {
  readonly missing: "is missing";
  readonly 'not-object': "must be an object";
  readonly 'not-list': "must be a list";
  readonly 'not-text': "must be text";
  readonly 'not-boolean': "must be true or false, not {{value}}";
  readonly 'not-number': "must be a number, not {{value}}";
  readonly 'not-count': "must be a whole number from 0 to {{max}}, not {{value}}";
  readonly 'not-color': "must be a colour such as #2276FC, not {{value}}";
  readonly 'too-many': "has {{length}} items, and the limit is {{max}}";
  readonly 'too-few': "needs at least {{min}}";
  readonly misspelt: "is not a field, and has no effect. It is probably meant to be {{meant}}";
  readonly 'misspelt-rule': "is not a field. Rename it to {{meant}}, or set that field too";
  readonly 'not-path': "\"{{value}}\" matches nothing. Write a path as seo.title or sections[].note";
  readonly duplicate: "\"{{value}}\" is used more than once";
  readonly 'unknown-role': "\"{{value}}\" is not one of the roles of this workflow";
  readonly 'no-publishable-stage': "needs a stage that allows publishing";
  readonly 'publishable-first-stage': "cannot be on in the first stage while edits need review";
  readonly 'needs-review-edits': "needs \"Review edits\", or an edit after the approval would go live by itself";
  readonly unskippable: "has no effect: the first stage and stages that allow publishing are never skipped";
  readonly 'unsupported-type': "\"{{value}}\" cannot have a workflow";
};
type ProblemCode = keyof typeof PROBLEMS;
type ProblemPath = readonly (string | number)[];
/** Something wrong with a stored definition. */
interface Problem {
  readonly code: ProblemCode;
  /** The field at fault, such as `['stages', 1, 'slug']`. */
  readonly path: ProblemPath;
  /** A fatal problem makes the definition unusable. With the others it runs, and no gate opens. */
  readonly fatal: boolean;
  readonly details: Details;
  /** In English, beginning with the field's path. */
  readonly message: string;
}
interface ParsedDefinition {
  /** Null when a problem is fatal. */
  readonly workflow: Workflow | null;
  readonly problems: readonly Problem[];
  /** Known even when the rest cannot be read, so that a broken definition blocks the right type. */
  readonly documentType: string;
  readonly title: string;
  /** What was read. */
  readonly stored: Unchecked;
}
/** Reads a stored definition, in either vocabulary. It never throws: faults come as `problems`. */
declare function parseDefinition(stored: unknown): ParsedDefinition;
/** What to write, in one transaction. */
interface Change {
  /** The workflow that the document is in afterwards. */
  readonly workflow: Workflow;
  readonly status: string;
  /** To append to the trail. Their `tasks` are the tasks owed. */
  readonly entries: readonly TrailEntry[];
  /** Whether the live copy is to be removed. */
  readonly unpublish: boolean;
  /** A migration's changes to the content. */
  readonly patch?: ContentPatch;
}
/** The change that a command makes, or every reason why it is refused. */
type Decision = {
  readonly ok: true;
  readonly change: Change;
} | {
  readonly ok: false;
  readonly refusals: Refusals;
};
/** Something that a person asks for. Any command can carry a `reason` for the trail, and an `attachment`. */
type Command = {
  readonly reason?: string;
  readonly attachment?: Attachment;
} & (({
  readonly type: 'move';
  readonly to: string;
  readonly override?: boolean;
} & Handover) |
/** Records the first stage, which creates its tasks. */
{
  readonly type: 'start';
} |
/** Begins a new round: after a sign-off, for a stranded document, or in another workflow. */
({
  readonly type: 'restart';
} & Handover) |
/** With `advance`, the document also moves on, or nothing happens. */
({
  readonly type: 'approve';
  readonly advance?: boolean;
} & Handover) | {
  readonly type: 'withdrawApproval';
} |
/** A submitter accepts the content as others have edited it. */
{
  readonly type: 'confirm';
} | {
  readonly type: 'requestChanges';
  readonly to?: string;
} |
/** Without a `userId`, the role is unassigned. */
{
  readonly type: 'assign';
  readonly role: string;
  readonly userId?: string;
} | {
  readonly type: 'tick';
  readonly task: string;
  readonly done: boolean;
} |
/** Opens the current stage's completion gate, so that the document can be published from it. */
{
  readonly type: 'override';
} |
/** Accepts that publishing replaces the live copy as it is now. It takes a reason. */
{
  readonly type: 'overwrite';
} |
/** Records that every publish gate is open, which makes Studio validate the document again. */
{
  readonly type: 'recheck';
} |
/** Signs this content off at once, from any stage. It takes a reason, and one of `bypassRoles`. */
{
  readonly type: 'bypass';
} |
/** A second person has looked at what was published without review. */
{
  readonly type: 'acknowledge';
} |
/** Asks those with one of `unpublishRoles` to take the live copy down. It takes a reason. */
{
  readonly type: 'requestUnpublishing';
} | {
  readonly type: 'declineUnpublishing';
} |
/** Removes the live copy, as was requested. */
{
  readonly type: 'takeDown';
} |
/** Carries approvals over to `content`, which is what the patch makes of the document. */
({
  readonly type: 'migrate';
  readonly content: ContentDocument;
} & ContentPatch) |
/** Says that the actor replaced this copy with one that lacks its entries, as an importer does. */
{
  readonly type: 'noteReplacement';
} |
/** The publisher says, as the reason, why it did not publish. */
{
  readonly type: 'notePublishFailure';
});
/** Paths are written as in any of Sanity's patches. */
interface ContentPatch {
  readonly set?: Unchecked;
  readonly unset?: readonly string[];
}
/** What goes to the tasks of the stage being entered. */
interface Handover {
  /** Becomes a comment on each new task. */
  readonly note?: string;
  /** User ids by task template index, in place of the role's assignee. */
  readonly assignees?: Readonly<Record<number, string | undefined>>;
}
/** Who is acting, and when. */
interface CommandContext {
  readonly actor: Actor;
  /** An ISO 8601 time. */
  readonly now: string;
  /** Unique to the command and kept across its retries. Its entries' keys begin with it. */
  readonly commandId: string;
  /** The id of the person for whom the actor, a robot or an agent, acts. */
  readonly onBehalfOf?: string;
  /** The actor answered a review link. */
  readonly link?: {
    readonly guestName?: string;
  };
}
/** Everything that `decide` takes from the outside world. */
interface DecisionContext extends CommandContext, Facts {}
/**
 * Decides a command: the change that it makes, or every reason why it is refused.
 * It is pure. Time, ids, the actor and the tasks all come in through `context`.
 */
declare function decide(workflow: Workflow, subject: Subject, command: Command, context: DecisionContext): Decision;
/** Names a document. An App SDK document handle is one. */
interface DocumentHandle {
  /** A published, draft or version id. */
  readonly documentId: string;
  readonly documentType: string;
  /** The type has `liveEdit: true` in its schema, so it is changed in place and not in a draft. */
  readonly liveEdit?: boolean;
}
interface WorkflowScriptOptions extends DocumentHandle {
  /** A client with a token that may write the document. */
  readonly client: SanityClient;
  /** The user whom the trail names, and whose roles the gates check: a project id or a global one. */
  readonly currentUserId: string;
  /** That user's project roles. Without them, they are looked up among the project's members. */
  readonly projectRoles?: readonly string[];
  /** That user's attributes, for a role that goes by one. They cannot be looked up. */
  readonly attributes?: Actor['attributes'];
  /** The person for whom a robot or an agent acts. What it submits, they cannot approve. */
  readonly onBehalfOf?: string;
  /** The revision that was read. An approval, a confirmation or a bypass is refused for any other. */
  readonly ifRevisionId?: string;
  /** Goes in the trail. */
  readonly reason?: string;
  /** An http or https link beside the reason. */
  readonly attachment?: Attachment;
}
interface WorkflowTransitionOptions extends WorkflowScriptOptions {
  /** The slug of a stage or an off-ramp. */
  readonly targetStatusSlug: string;
  /** Becomes a comment on each new task. */
  readonly note?: string;
  /** User ids by task template index, in place of the role's assignee. */
  readonly taskAssigneeOverrides?: ReadonlyMap<number, string | undefined> | Readonly<Record<number, string | undefined>>;
  /** Overrides a completion gate. It takes a `reason`, and one of `gatingOverrideRoles`. */
  readonly override?: boolean;
}
interface WorkflowTransitionResult {
  /** The stage or off-ramp that the document is in now. */
  readonly targetStage: DefinitionItem;
  readonly workflowDefinition: WorkflowDefinition;
  /** The move stands, but its tasks could not be written. `repairWorkflowTasks` tries again. */
  readonly tasksError?: unknown;
}
/** Moves a document to a stage or an off-ramp. Rejects with a `WorkflowError` if a gate is shut. */
declare function performWorkflowTransition(options: WorkflowTransitionOptions): Promise<WorkflowTransitionResult>;
/** Approves a document's content in its current stage. It never publishes. */
declare function approveWorkflowStage(options: WorkflowScriptOptions & {
  /** Also moves to the next stage. If that move is refused, nothing is written. */
  readonly advance?: boolean;
}): Promise<WorkflowTransitionResult>;
/** Sends a document back with a `reason`: to the first stage, or to `targetStatusSlug`. */
declare function requestWorkflowChanges(options: WorkflowScriptOptions & {
  readonly targetStatusSlug?: string;
}): Promise<WorkflowTransitionResult>;
/** Runs any of the commands that `decide` knows, such as `assign`, `restart` or `tick`. */
declare function runWorkflowCommand(options: WorkflowScriptOptions & {
  readonly command: Command;
}): Promise<WorkflowTransitionResult>;
/**
 * Publishes a draft or a version if every gate is open, and only the revision that was judged.
 * Rejects with a `WorkflowError` otherwise. It does not run the schema's validation.
 */
declare function publishWorkflowDocument(options: DocumentHandle & {
  readonly client: SanityClient;
  /** Whom the record names. Default: the owner of the client's token. */
  readonly currentUserId?: string;
}): Promise<void>;
/** Creates the tasks that a document's trail owes and closes those it undid. Safe to repeat. */
declare function repairWorkflowTasks(options: WorkflowScriptOptions): Promise<void>;
/** The published definition for a type, or null. Of several, the one with the highest priority. */
declare function fetchWorkflowDefinition(client: SanityClient, documentType: string): Promise<WorkflowDefinition | null>;
/** Whether a document's draft or version may be published now, and every reason why not. */
declare function checkPublishable(options: DocumentHandle & {
  readonly client: SanityClient;
}): Promise<{
  ok: boolean;
  refusals: readonly Refusal[];
}>;
interface WorkflowStageGating {
  /** Whether open tasks keep the document from leaving the stage forward. */
  readonly blocked: boolean;
  /** Required tasks that are open, missing or unreadable. */
  readonly requiredOpenCount: number;
  readonly requiredTaskCount: number;
  readonly tasks: readonly WorkflowTask[];
}
/** A task template, and how it stands for one document. */
interface WorkflowTask {
  readonly _id: string;
  readonly title: string;
  readonly required: boolean;
  readonly status: 'open' | 'closed' | 'missing' | 'unreadable';
  readonly assignedTo?: string;
  readonly dueBy?: string;
}
/** How a stage's tasks stand for a document. In a stage that it is not in, none is done. */
declare function evaluateWorkflowStageGating(options: {
  readonly client: SanityClient;
  readonly documentId: string;
  readonly stage: Pick<DefinitionItem, 'slug'>;
}): Promise<WorkflowStageGating>;
/** Whether a user holds any of a definition's roles, through a project role or as a named member. */
declare function userHasWorkflowRole(options: {
  readonly definition: Pick<WorkflowDefinition, 'roles'>;
  readonly userId: string;
  readonly projectRoles: readonly string[];
  /** Role slugs. */
  readonly roles: readonly string[];
}): boolean;
/** `fetchWorkflowDefinition`, remembered for 30 seconds for each client. No gate relies on it. */
declare function getCachedWorkflowDefinition(client: SanityClient, documentType: string): Promise<WorkflowDefinition | null>;
/**
 * Tells `onResult` how a stage's tasks stand for a document: at once, and whenever that changes.
 * Returns a function that stops it. Without `onError`, errors are logged.
 */
declare function subscribeWorkflowStageGating(options: Parameters<typeof evaluateWorkflowStageGating>[0] & {
  readonly onResult: (result: WorkflowStageGating) => void;
  readonly onError?: (error: unknown) => void;
}): () => void;
/** What can happen to a whole copy, which its own trail cannot say. */
declare const COPY_EVENTS: readonly ["publish", "unpublish", "discard", "delete"];
type CopyEvent = (typeof COPY_EVENTS)[number];
/** One entry of a document's record: one from a trail with its reason, or what became of a copy. */
interface RecordEntry extends Omit<TrailEntry, 'event'> {
  readonly event?: TrailEvent | CopyEvent;
  /** The id of the draft, the version or the live copy that it happened to. */
  readonly copy?: string;
  /** The release of that version. */
  readonly release?: string;
  /** It was added some time after it happened. */
  readonly late?: boolean;
}
/** A document's record, oldest first: its entries with their reasons, and its publishes and deletes. */
declare function fetchWorkflowRecord(options: {
  readonly client: SanityClient;
  readonly documentId: string;
}): Promise<RecordEntry[]>;
interface WorkflowMigrationOptions extends WorkflowScriptOptions, ContentPatch {
  readonly reason: string;
  /** Patches the live copy even if there is a draft. */
  readonly live?: boolean;
}
/**
 * Patches the draft or version, or the live copy if there is none, and carries its approvals and its
 * sign-off over to the new content. It takes one of `bypassRoles`. False if that changed nothing.
 */
declare function migrateWorkflowDocument(options: WorkflowMigrationOptions): Promise<boolean>;
export { type Change, type Command, type Decision, type DecisionContext, type DefinitionItem, type ParsedDefinition, type Problem, type Refusal, type RefusalCode, type Subject, type Workflow, type WorkflowDefinition, WorkflowError, type WorkflowMigrationOptions, type RecordEntry as WorkflowRecordEntry, type WorkflowScriptOptions, type WorkflowStageGating, type WorkflowTask, type WorkflowTransitionOptions, type WorkflowTransitionResult, approveWorkflowStage, checkPublishable, decide, evaluateWorkflowStageGating, fetchWorkflowDefinition, fetchWorkflowRecord, findNextWorkflowStage, findWorkflowTransitionTarget, getCachedWorkflowDefinition, migrateWorkflowDocument, parseDefinition, performWorkflowTransition, publishWorkflowDocument, repairWorkflowTasks, requestWorkflowChanges, runWorkflowCommand, subscribeWorkflowStageGating, userHasWorkflowRole };
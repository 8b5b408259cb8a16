import { SanityClient } from "@sanity/client";
/** A value that fills a `{{placeholder}}`. A list reads as "a, b or c". */
type Detail = string | number | readonly string[];
type Details = Readonly<Record<string, Detail>>;
/** Every cause of a refusal. */
declare const REFUSALS: {
  readonly 'no-workflow': readonly ["no-workflow", "No published workflow applies to this \"{{type}}\" document."];
  readonly 'invalid-definition': readonly ["invalid-definition", "The workflow \"{{title}}\" cannot be used: {{problem}}."];
  readonly 'invalid-filter': readonly ["invalid-definition", "The filter of the workflow \"{{title}}\" cannot be evaluated."];
  readonly 'competing-definitions': readonly ["invalid-definition", "The workflows \"{{first}}\" and \"{{second}}\" both apply to this document. Give one a higher priority."];
  readonly 'definitions-unavailable': readonly ["invalid-definition", "The workflows could not be loaded, so moving and publishing are on hold: {{error}}"];
  readonly 'definition-withheld': readonly ["invalid-definition", "You do not have permission to read the workflow of this document, so it cannot be published."];
  readonly 'mistyped-type': readonly ["invalid-definition", "The workflow \"{{title}}\" is for \"{{given}}\", which is probably meant to be \"{{type}}\". Correct its document type."];
  readonly variant: readonly ["not-applicable", "A variant cannot go through a workflow, so it cannot be published while its type has one."];
  readonly proposal: readonly ["not-applicable", "These changes are only proposed. Accept them into a draft or a release to have them reviewed."];
  readonly 'unknown-task': readonly ["not-found", "{{stage}} has no checklist item \"{{task}}\"."];
  readonly 'unknown-role': readonly ["not-found", "This workflow has no role \"{{role}}\"."];
  readonly 'unknown-stage': readonly ["unknown-stage", "This workflow has no stage or off-ramp \"{{slug}}\"."];
  readonly 'already-there': readonly ["already-there", "The document is already in {{stage}}."];
  readonly 'already-approved': readonly ["already-there", "You have already approved this content."];
  readonly 'nothing-to-do': readonly ["already-there", "There is nothing to change."];
  readonly 'forward-only': readonly ["forward-only", "This workflow only moves forward."];
  readonly 'reason-required': readonly ["reason-required", "A reason is required."];
  readonly 'bad-link': readonly ["invalid-document", "An attachment has to be an http or https link of at most {{max}} characters."];
  readonly 'reason-too-long': readonly ["too-large", "A reason or note can have {{max}} characters, and this one has {{length}}."];
  readonly 'jump-refused': readonly ["content-changed", "The content has changed since approval, so it cannot go back to {{stage}} without passing the stages before it."];
  readonly 'return-first': readonly ["not-applicable", "From {{offRamp}}, a document returns to {{stage}} or an earlier stage."];
  readonly 'no-review-here': readonly ["not-applicable", "{{stage}} is not a stage in which documents are reviewed."];
  readonly 'not-earlier': readonly ["not-applicable", "A document can only be sent back to a stage before {{stage}}."];
  readonly 'role-to-bypass': readonly ["role-required", "Only {{roles}} can publish without review, or migrate content."];
  readonly 'no-bypass': readonly ["role-required", "In this workflow, nobody can publish without review, or migrate content."];
  readonly 'second-person': readonly ["role-required", "An approver other than whoever published it has to mark it as seen."];
  readonly 'not-live': readonly ["not-applicable", "This document is not published."];
  readonly 'already-asked': readonly ["already-there", "Unpublishing has been requested already."];
  readonly 'no-restart': readonly ["not-applicable", "This document does not need to start over."];
  readonly 'taken-down': readonly ["role-required", "{{user}} took it down at {{time}}, and only {{roles}} may."];
  readonly forged: readonly ["unverified", "An entry in the name of {{named}} was written by {{author}}."];
  readonly tampered: readonly ["unverified", "{{author}} altered, reordered or removed entries at {{time}}."];
  readonly 'not-verified': readonly ["unverified", "The round could not be verified, because Sanity's history does not show all of it. Begin a new round."];
  readonly 'not-by-the-rules': readonly ["unverified", "The entry of {{time}} by {{named}} is not one that the rules would have written. Begin a new round."];
  readonly 'not-reviewed': readonly ["invalid-definition", "Publishing automatically needs \"Review edits\" in the workflow."];
  readonly 'was-taken-down': readonly ["unverified", "It was unpublished after its sign-off, so it does not go live again by itself. Begin a new round."];
  readonly 'other-workflow-live': readonly ["unverified", "The live document follows the workflow \"{{title}}\", so someone who can publish has to publish this one."];
  readonly 'other-type': readonly ["invalid-document", "The live document with this id is of another type."];
  readonly 'unrecorded-status': readonly ["stage-not-publishable", "The trail has no move that took the document to {{stage}}."];
  readonly 'not-found': readonly ["not-found", "There is no document of that type with the id \"{{id}}\"."];
  readonly 'in-release': readonly ["not-applicable", "This version goes live with its release."];
  readonly 'invalid-to-publish': readonly ["invalid-document", "Fix the validation errors before publishing."];
  readonly 'no-draft': readonly ["already-there", "There is no draft to publish."];
  readonly 'edited-and-published': readonly ["content-changed", "An edit cannot be published in the request that makes it, since nobody has reviewed it."];
  readonly 'changed-meanwhile': readonly ["content-changed", "The content changed while you were acting on it. Read it again first."];
  readonly 'document-too-large': readonly ["too-large", "The document is too large to be saved."];
  readonly 'moved-meanwhile': readonly ["conflict", "The document was moved to {{stage}} in the meantime, so nothing was changed."];
  readonly busy: readonly ["conflict", "The document keeps changing, so nothing was saved. Try again."];
  readonly 'still-referenced': readonly ["conflict", "Other documents refer to this one, so it cannot be unpublished. Nothing was changed."];
  readonly 'refers-to-unpublished': readonly ["invalid-document", "This document refers to one that is not published. Publish that one first."];
  readonly forbidden: readonly ["forbidden", "You do not have permission to make this change."];
  readonly 'record-forbidden': readonly ["forbidden", "Nothing was changed, because the audit record cannot be written. Your role needs the grants create and update on drafts of the type \"{{type}}\"."];
  readonly 'record-withheld': readonly ["forbidden", "The audit record cannot be read. Your role needs the grant read on drafts of the type \"{{type}}\"."];
  readonly 'missing-grant': readonly ["forbidden", "Your role lacks the grant {{grant}}. Ask an administrator for it."];
  readonly 'signed-out': readonly ["forbidden", "Your session has expired. Sign in again, then retry."];
  readonly 'live-changed': readonly ["live-changed", "The live document has changed since this copy was made. Publishing would overwrite: {{fields}}."];
  readonly 'live-would-be-lost': readonly ["live-changed", "The live document has changes that its draft or version lacks, and unpublishing would lose them. Discard that copy first, or choose Overwrite."];
  readonly 'live-trail-changed': readonly ["live-changed", "The live document has moved on since this copy was made. Publishing would drop Audit Trail entries from it: {{count}} in all."];
  readonly locked: readonly ["locked", "Editing is locked in {{stage}}, so this content cannot be changed or discarded."];
  readonly 'request-open': readonly ["role-required", "Discarding would drop a request to unpublish, which {{roles}} has yet to answer."];
  readonly 'role-to-unpublish': readonly ["role-required", "Only {{roles}} can take a live document down. Choose \"Request unpublishing\" to ask them."];
  readonly 'tasks-open': readonly ["tasks-open", "{{stage}} has required tasks that are not done: {{open}} of {{total}}."];
  readonly 'tasks-unavailable': readonly ["tasks-unavailable", "The tasks of {{stage}} could not be read, so they do not count as done."];
  readonly 'tasks-withheld': readonly ["tasks-unavailable", "The tasks of {{stage}} cannot be read, since your role lacks the grant {{grant}}. Ask an administrator for it."];
  readonly 'role-to-override': readonly ["role-required", "Only {{roles}} can override the open tasks in {{stage}}."];
  readonly 'no-override': readonly ["role-required", "Nobody can override the open tasks in {{stage}}."];
  readonly 'invalid-document': readonly ["invalid-document", "Fix the validation errors before moving to {{stage}}."];
  readonly 'stage-missed': readonly ["stage-not-publishable", "Cannot publish - document must reach {{stage}} first: it was skipped, and now applies."];
  readonly 'stage-owed': readonly ["content-changed", "This content has changed since it went through {{stage}}. It has to go back there."];
  readonly 'approvals-void': readonly ["content-changed", "This content has not been approved in {{stage}}. It has to go back there."];
  readonly 'not-admitted': readonly ["role-required", "This content has to be moved to {{stage}} by {{roles}}, and it has not been."];
  readonly 'edits-unconfirmed': readonly ["edits-unconfirmed", "This is not the content that was submitted. Its submitter has to confirm the edits in {{stage}}."];
  readonly 'submitter-confirms': readonly ["role-required", "Only someone who submitted this document can confirm the edits."];
  readonly 'approvals-missing': readonly ["approvals-missing", "{{stage}} needs more approvals: it has {{given}} of {{required}}."];
  readonly 'self-approval': readonly ["self-approval", "You submitted this document, so someone else has to review it."];
  readonly 'not-named': readonly ["role-required", "A robot or a guest can review in {{stage}} only if one of its roles names them."];
  readonly 'role-to-review': readonly ["role-required", "Only {{roles}} can review in {{stage}}."];
  readonly 'role-to-enter': readonly ["role-required", "Only {{roles}} can move a document to {{stage}}."];
  readonly 'role-to-leave': readonly ["role-required", "Only {{roles}} can take a document out of {{stage}}."];
  readonly 'never-signed-off': readonly ["content-changed", "This content was never signed off. It has to be reviewed before it can be published."];
  readonly 'changed-since-approval': readonly ["content-changed", "Changed since approval. It has to be reviewed again before it can be published."];
  readonly 'changed-fields': readonly ["content-changed", "What changed: {{fields}}. If a publish action sets a field by itself, list it under \"Fields that need no review\" (ignoreFields) in the workflow."];
  readonly 'other-workflow': readonly ["stage-not-publishable", "Cannot publish - document must reach the end of the workflow \"{{title}}\", which now applies to it."];
  readonly 'damaged-field': readonly ["invalid-document", "The field \"{{field}}\" of this document is not a list. Repair or remove it to continue."];
  readonly 'stage-not-publishable': readonly ["stage-not-publishable", "Cannot publish - document must reach {{stages}}. It is now in {{stage}}."];
  readonly 'no-publishable-stage': readonly ["stage-not-publishable", "Cannot publish - document must reach a stage that allows publishing, and its workflow has none."];
  readonly stranded: readonly ["unknown-stage", "This document is in \"{{slug}}\", which is not part of its workflow. Restart it to continue."];
};
type RefusalCause = keyof typeof REFUSALS;
type RefusalCode = (typeof REFUSALS)[RefusalCause][0];
/** One reason why a command or a publish is not allowed. */
interface Refusal {
  /** What to branch on in a script. */
  readonly code: RefusalCode;
  /** The exact cause. Studio translates it under the key `refusal.<cause>`. */
  readonly cause: RefusalCause;
  readonly details: Details;
  /** In English. */
  readonly message: string;
}
type Refusals = readonly [Refusal, ...Refusal[]];
/** Thrown by the script functions when a command is refused. Nothing was written. */
declare class WorkflowError extends Error {
  readonly refusals: Refusals;
  readonly name = "WorkflowError";
  /** The code of the first refusal. */
  readonly code: RefusalCode;
  constructor(refusals: Refusals, options?: ErrorOptions);
}
export { Details as a, WorkflowError as i, RefusalCode as n, Refusals as r, Refusal as t };
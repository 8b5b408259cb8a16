import {type Details, type DetailsFor, fill} from './wording'

/** What each gate can say, as a cause, its code and its English. Several causes share a code. */
const BY_GATE = {
  stage: {
    'stage-not-publishable': [
      'stage-not-publishable',
      'Cannot publish - document must reach {{stages}}. It is now in {{stage}}.',
    ],
    'no-publishable-stage': [
      'stage-not-publishable',
      'Cannot publish - document must reach a stage that allows publishing, and its workflow has none.',
    ],
    'stranded': [
      'unknown-stage',
      'This document is in "{{slug}}", which is not part of its workflow. Restart it to continue.',
    ],
  },
  damage: {
    'damaged-field': [
      'invalid-document',
      'The field "{{field}}" of this document is not a list. Repair or remove it to continue.',
    ],
  },
  successor: {
    'other-workflow': [
      'stage-not-publishable',
      'Cannot publish - document must reach the end of the workflow "{{title}}", which now applies to it.',
    ],
  },
  signOff: {
    'never-signed-off': [
      'content-changed',
      'This content was never signed off. It has to be reviewed before it can be published.',
    ],
    'changed-since-approval': [
      'content-changed',
      'Changed since approval. It has to be reviewed again before it can be published.',
    ],
    'changed-fields': [
      'content-changed',
      'What changed: {{fields}}. If a publish action sets a field by itself, list it under "Fields that need no review" (ignoreFields) in the workflow.',
    ],
  },
  role: {
    'role-to-enter': ['role-required', 'Only {{roles}} can move a document to {{stage}}.'],
    'role-to-leave': ['role-required', 'Only {{roles}} can take a document out of {{stage}}.'],
  },
  approvals: {
    'approvals-missing': [
      'approvals-missing',
      '{{stage}} needs more approvals: it has {{given}} of {{required}}.',
    ],
    'self-approval': [
      'self-approval',
      'You submitted this document, so someone else has to review it.',
    ],
    'not-named': [
      'role-required',
      'A robot or a guest can review in {{stage}} only if one of its roles names them.',
    ],
    'role-to-review': ['role-required', 'Only {{roles}} can review in {{stage}}.'],
  },
  confirmation: {
    'edits-unconfirmed': [
      'edits-unconfirmed',
      'This is not the content that was submitted. Its submitter has to confirm the edits in {{stage}}.',
    ],
    'submitter-confirms': [
      'role-required',
      'Only someone who submitted this document can confirm the edits.',
    ],
  },
  owed: {
    'stage-missed': [
      'stage-not-publishable',
      'Cannot publish - document must reach {{stage}} first: it was skipped, and now applies.',
    ],
    'stage-owed': [
      'content-changed',
      'This content has changed since it went through {{stage}}. It has to go back there.',
    ],
    'approvals-void': [
      'content-changed',
      'This content has not been approved in {{stage}}. It has to go back there.',
    ],
    'not-admitted': [
      'role-required',
      'This content has to be moved to {{stage}} by {{roles}}, and it has not been.',
    ],
  },
  validity: {
    'invalid-document': [
      'invalid-document',
      'Fix the validation errors before moving to {{stage}}.',
    ],
  },
  tasks: {
    'tasks-open': [
      'tasks-open',
      '{{stage}} has required tasks that are not done: {{open}} of {{total}}.',
    ],
    'tasks-unavailable': [
      'tasks-unavailable',
      'The tasks of {{stage}} could not be read, so they do not count as done.',
    ],
    'tasks-withheld': [
      'tasks-unavailable',
      'The tasks of {{stage}} cannot be read, since your role lacks the grant {{grant}}. Ask an administrator for it.',
    ],
    'role-to-override': [
      'role-required',
      'Only {{roles}} can override the open tasks in {{stage}}.',
    ],
    'no-override': ['role-required', 'Nobody can override the open tasks in {{stage}}.'],
  },
  takeDown: {
    'request-open': [
      'role-required',
      'Discarding would drop a request to unpublish, which {{roles}} has yet to answer.',
    ],
    'role-to-unpublish': [
      'role-required',
      'Only {{roles}} can take a live document down. Choose "Request unpublishing" to ask them.',
    ],
  },
  lock: {
    locked: [
      'locked',
      'Editing is locked in {{stage}}, so this content cannot be changed or discarded.',
    ],
  },
  liveCopy: {
    'live-changed': [
      'live-changed',
      'The live document has changed since this copy was made. Publishing would overwrite: {{fields}}.',
    ],
    'live-would-be-lost': [
      'live-changed',
      'The live document has changes that its draft or version lacks, and unpublishing would lose them. Discard that copy first, or choose Overwrite.',
    ],
    'live-trail-changed': [
      'live-changed',
      'The live document has moved on since this copy was made. Publishing would drop Audit Trail entries from it: {{count}} in all.',
    ],
  },
} as const

export type GateName = keyof typeof BY_GATE

/** Every cause of a refusal. */
export const REFUSALS = {
  ...BY_GATE.stage,
  ...BY_GATE.damage,
  ...BY_GATE.successor,
  ...BY_GATE.signOff,
  ...BY_GATE.role,
  ...BY_GATE.approvals,
  ...BY_GATE.confirmation,
  ...BY_GATE.owed,
  ...BY_GATE.validity,
  ...BY_GATE.tasks,
  ...BY_GATE.takeDown,
  ...BY_GATE.lock,
  ...BY_GATE.liveCopy,
  // Looking the workflow up
  'no-workflow': ['no-workflow', 'No published workflow applies to this "{{type}}" document.'],
  'invalid-definition': [
    'invalid-definition',
    'The workflow "{{title}}" cannot be used: {{problem}}.',
  ],
  'invalid-filter': [
    'invalid-definition',
    'The filter of the workflow "{{title}}" cannot be evaluated.',
  ],
  'competing-definitions': [
    'invalid-definition',
    'The workflows "{{first}}" and "{{second}}" both apply to this document. Give one a higher priority.',
  ],
  'definitions-unavailable': [
    'invalid-definition',
    'The workflows could not be loaded, so moving and publishing are on hold: {{error}}',
  ],
  'definition-withheld': [
    'invalid-definition',
    'You do not have permission to read the workflow of this document, so it cannot be published.',
  ],
  'mistyped-type': [
    'invalid-definition',
    'The workflow "{{title}}" is for "{{given}}", which is probably meant to be "{{type}}". Correct its document type.',
  ],
  'variant': [
    'not-applicable',
    'A variant cannot go through a workflow, so it cannot be published while its type has one.',
  ],
  'proposal': [
    'not-applicable',
    'These changes are only proposed. Accept them into a draft or a release to have them reviewed.',
  ],
  // Commands
  'unknown-task': ['not-found', '{{stage}} has no checklist item "{{task}}".'],
  'unknown-role': ['not-found', 'This workflow has no role "{{role}}".'],
  'unknown-stage': ['unknown-stage', 'This workflow has no stage or off-ramp "{{slug}}".'],
  'already-there': ['already-there', 'The document is already in {{stage}}.'],
  'already-approved': ['already-there', 'You have already approved this content.'],
  'nothing-to-do': ['already-there', 'There is nothing to change.'],
  'forward-only': ['forward-only', 'This workflow only moves forward.'],
  'reason-required': ['reason-required', 'A reason is required.'],
  'bad-link': [
    'invalid-document',
    'An attachment has to be an http or https link of at most {{max}} characters.',
  ],
  'reason-too-long': [
    'too-large',
    'A reason or note can have {{max}} characters, and this one has {{length}}.',
  ],
  'jump-refused': [
    'content-changed',
    'The content has changed since approval, so it cannot go back to {{stage}} without passing the stages before it.',
  ],
  'return-first': [
    'not-applicable',
    'From {{offRamp}}, a document returns to {{stage}} or an earlier stage.',
  ],
  'no-review-here': ['not-applicable', '{{stage}} is not a stage in which documents are reviewed.'],
  'not-earlier': [
    'not-applicable',
    'A document can only be sent back to a stage before {{stage}}.',
  ],
  'role-to-bypass': [
    'role-required',
    'Only {{roles}} can publish without review, or migrate content.',
  ],
  'no-bypass': [
    'role-required',
    'In this workflow, nobody can publish without review, or migrate content.',
  ],
  'second-person': [
    'role-required',
    'An approver other than whoever published it has to mark it as seen.',
  ],
  'not-live': ['not-applicable', 'This document is not published.'],
  'already-asked': ['already-there', 'Unpublishing has been requested already.'],
  'no-restart': ['not-applicable', 'This document does not need to start over.'],
  // The watchdog
  'taken-down': ['role-required', '{{user}} took it down at {{time}}, and only {{roles}} may.'],
  'forged': ['unverified', 'An entry in the name of {{named}} was written by {{author}}.'],
  'tampered': ['unverified', '{{author}} altered, reordered or removed entries at {{time}}.'],
  'not-verified': [
    'unverified',
    "The round could not be verified, because Sanity's history does not show all of it. Begin a new round.",
  ],
  'not-by-the-rules': [
    'unverified',
    'The entry of {{time}} by {{named}} is not one that the rules would have written. Begin a new round.',
  ],
  'not-reviewed': [
    'invalid-definition',
    'Publishing automatically needs "Review edits" in the workflow.',
  ],
  'was-taken-down': [
    'unverified',
    'It was unpublished after its sign-off, so it does not go live again by itself. Begin a new round.',
  ],
  'other-workflow-live': [
    'unverified',
    'The live document follows the workflow "{{title}}", so someone who can publish has to publish this one.',
  ],
  'other-type': ['invalid-document', 'The live document with this id is of another type.'],
  'unrecorded-status': [
    'stage-not-publishable',
    'The trail has no move that took the document to {{stage}}.',
  ],
  // Reading and writing
  'not-found': ['not-found', 'There is no document of that type with the id "{{id}}".'],
  'in-release': ['not-applicable', 'This version goes live with its release.'],
  'invalid-to-publish': ['invalid-document', 'Fix the validation errors before publishing.'],
  'no-draft': ['already-there', 'There is no draft to publish.'],
  'edited-and-published': [
    'content-changed',
    'An edit cannot be published in the request that makes it, since nobody has reviewed it.',
  ],
  'changed-meanwhile': [
    'content-changed',
    'The content changed while you were acting on it. Read it again first.',
  ],
  'document-too-large': ['too-large', 'The document is too large to be saved.'],
  'moved-meanwhile': [
    'conflict',
    'The document was moved to {{stage}} in the meantime, so nothing was changed.',
  ],
  'busy': ['conflict', 'The document keeps changing, so nothing was saved. Try again.'],
  'still-referenced': [
    'conflict',
    'Other documents refer to this one, so it cannot be unpublished. Nothing was changed.',
  ],
  'refers-to-unpublished': [
    'invalid-document',
    'This document refers to one that is not published. Publish that one first.',
  ],
  'forbidden': ['forbidden', 'You do not have permission to make this change.'],
  'record-forbidden': [
    'forbidden',
    'Nothing was changed, because the audit record cannot be written. Your role needs the grants create and update on drafts of the type "{{type}}".',
  ],
  'record-withheld': [
    'forbidden',
    'The audit record cannot be read. Your role needs the grant read on drafts of the type "{{type}}".',
  ],
  'missing-grant': [
    'forbidden',
    'Your role lacks the grant {{grant}}. Ask an administrator for it.',
  ],
  'signed-out': ['forbidden', 'Your session has expired. Sign in again, then retry.'],
} as const

export type RefusalCause = keyof typeof REFUSALS
export type RefusalCode = (typeof REFUSALS)[RefusalCause][0]

/** One reason why a command or a publish is not allowed. */
export interface Refusal {
  /** What to branch on in a script. */
  readonly code: RefusalCode
  /** The exact cause. Studio translates it under the key `refusal.<cause>`. */
  readonly cause: RefusalCause
  readonly details: Details
  /** In English. */
  readonly message: string
}

export function refusal<Cause extends RefusalCause>(
  cause: Cause,
  details: DetailsFor<(typeof REFUSALS)[Cause][1]>,
): Refusal {
  const [code, text] = REFUSALS[cause]
  return {
    code,
    cause,
    details,
    // Most refusals only grey out a button, so the sentence is put together when it is read.
    get message(): string {
      return fill(text, details)
    },
  }
}

/** Nothing for a refusal that is no gate's. */
export function gateOf({cause}: Refusal): GateName | undefined {
  const isGate = (name: string): name is GateName => name in BY_GATE
  return Object.keys(BY_GATE)
    .filter(isGate)
    .find((name) => cause in BY_GATE[name])
}

export type Refusals = readonly [Refusal, ...Refusal[]]

/** Thrown by the script functions when a command is refused. Nothing was written. */
export class WorkflowError extends Error {
  override readonly name = 'WorkflowError'
  /** The code of the first refusal. */
  readonly code: RefusalCode

  constructor(
    readonly refusals: Refusals,
    options?: ErrorOptions,
  ) {
    super(refusals.map(({message}) => message).join(' '), options)
    this.code = refusals[0].code
  }
}

/** Throws a `WorkflowError` if there is any reason to. */
export function throwIfRefused([first, ...rest]: readonly Refusal[]): void {
  if (first) throw new WorkflowError([first, ...rest])
}

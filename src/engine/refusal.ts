import {type Details, type DetailsFor, englishFor, fill} from './wording'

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
      'This document is in the stage "{{slug}}", which its workflow does not have. Restart the document to continue.',
    ],
  },
  damage: {
    'damaged-field': [
      'invalid-document',
      'The field "{{field}}" of this document is damaged: it has to be a list. Ask a developer to repair or remove it.',
    ],
  },
  mark: {
    'marked-to-unpublish': [
      'content-changed',
      'This copy is marked to take its page down, so it cannot be published. Discard it, or ask a developer to remove the mark (_system.delete).',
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
      'This content has not been through review yet. Send it for review before you publish it.',
    ],
    'changed-since-approval': [
      'content-changed',
      'This document has changed since it was approved. It has to be reviewed again before it can be published.',
    ],
    'changed-fields': [
      'content-changed',
      'The changes are in {{fields}}. If a publish action sets a field by itself, list that field under "Fields that need no review" (ignoreFields) in the workflow.',
    ],
  },
  role: {
    'role-to-enter': [
      'role-required',
      'Only someone with the role {{roles}} can move a document to {{stage}}.',
    ],
    'role-to-leave': [
      'role-required',
      'Only someone with the role {{roles}} can take a document out of {{stage}}.',
    ],
  },
  approvals: {
    'approvals-missing': [
      'approvals-missing',
      {
        one: '{{stage}} still needs one approval.',
        other: '{{stage}} still needs {{count}} approvals.',
      },
    ],
    'roles-missing': ['approvals-missing', '{{stage}} still needs approval from {{roles}}.'],
    'self-approval': [
      'self-approval',
      'You submitted this document, so someone else has to review it.',
    ],
    'not-named': [
      'role-required',
      'A robot or a guest can review at the {{stage}} stage only if one of its roles names them.',
    ],
    'role-to-review': [
      'role-required',
      'Only someone with the role {{roles}} can review at the {{stage}} stage.',
    ],
  },
  confirmation: {
    'edits-unconfirmed': [
      'edits-unconfirmed',
      'This document was edited after it was submitted. Whoever submitted it has to confirm the edits before it leaves {{stage}}.',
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
      'This document has changed since it went through {{stage}}, so it has to go back there.',
    ],
    'approvals-void': [
      'content-changed',
      'This content has not been approved at the {{stage}} stage, so it has to go back there.',
    ],
    'not-admitted': [
      'role-required',
      'Someone with the role {{roles}} still has to move this content to {{stage}}.',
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
      {
        one: '{{stage}} has one required task that is not done yet.',
        other: '{{stage}} has {{count}} required tasks that are not done yet.',
      },
    ],
    'tasks-unavailable': [
      'tasks-unavailable',
      'The tasks of {{stage}} could not be read, so they do not count as done.',
    ],
    'tasks-withheld': [
      'tasks-unavailable',
      'You do not have permission to read the tasks of {{stage}}. Ask an administrator to give your role the grant {{grant}}.',
    ],
    'role-to-override': [
      'role-required',
      'Only someone with the role {{roles}} can override the open tasks of {{stage}}.',
    ],
    'no-override': ['role-required', 'Nobody can override the open tasks of {{stage}}.'],
  },
  comments: {
    'comments-open': [
      'comments-open',
      {
        one: 'One comment is still open. It has to be resolved before the document leaves {{stage}}.',
        other:
          '{{count}} comments are still open. They have to be resolved before the document leaves {{stage}}.',
      },
    ],
    'role-to-pass-comments': [
      'role-required',
      'Only someone with the role {{roles}} can override the open comments at the {{stage}} stage.',
    ],
    'comments-unavailable': [
      'comments-open',
      '{{stage}} needs its comments resolved, and they could not be read.',
    ],
    'comments-off': [
      'comments-open',
      '{{stage}} needs its comments resolved, but comments are switched off. Ask an administrator to switch them on, or to change the workflow.',
    ],
    'comments-elsewhere': [
      'comments-open',
      '{{stage}} needs its comments resolved, but this Studio keeps them where the workflow cannot read them (beta.comments.v2).',
    ],
  },
  takeDown: {
    'request-open': [
      'role-required',
      'Someone has asked for this document to be unpublished, and discarding would drop their request. Someone with the role {{roles}} has to answer it first.',
    ],
    'role-to-unpublish': [
      'role-required',
      'Only someone with the role {{roles}} can take a live document down. Choose "Request unpublishing" to ask them.',
    ],
  },
  lock: {
    locked: [
      'locked',
      'Editing is locked at the {{stage}} stage, so this content cannot be changed or discarded.',
    ],
  },
  liveCopy: {
    'live-changed': [
      'live-changed',
      'The live document has changed since work on this copy began. Publishing would overwrite its changes to {{fields}}.',
    ],
    'live-would-be-lost': [
      'live-changed',
      'The live document has changes that its draft or version lacks, and unpublishing would lose them. Discard that copy first, or choose Overwrite.',
    ],
    'live-trail-changed': [
      'live-changed',
      {
        one: 'The live document has an Audit Trail entry that this copy lacks. Publishing would drop it.',
        other:
          'The live document has {{count}} Audit Trail entries that this copy lacks. Publishing would drop them.',
      },
    ],
  },
} as const

export type GateName = keyof typeof BY_GATE

/** Every cause of a refusal. */
export const REFUSALS = {
  ...BY_GATE.stage,
  ...BY_GATE.damage,
  ...BY_GATE.mark,
  ...BY_GATE.successor,
  ...BY_GATE.signOff,
  ...BY_GATE.role,
  ...BY_GATE.approvals,
  ...BY_GATE.confirmation,
  ...BY_GATE.owed,
  ...BY_GATE.validity,
  ...BY_GATE.tasks,
  ...BY_GATE.comments,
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
  'studio-changed': [
    'not-applicable',
    'Workflow steps are switched off, because Studio is newer than its workflow plugin. Ask a developer to update sanity-plugin-workflows.',
  ],
  'unknown-request': [
    'not-applicable',
    'This Studio asked for something that its workflow plugin does not know yet, so nothing was changed. Ask a developer to update sanity-plugin-workflows.',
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
  'forward-only': [
    'forward-only',
    'This workflow only moves forward, so the document cannot go back to an earlier stage.',
  ],
  'reason-required': ['reason-required', 'A reason is required.'],
  'bad-link': [
    'invalid-document',
    'An attachment has to be an http or https link of at most {{max}} characters.',
  ],
  'reason-too-long': [
    'too-large',
    'A reason or a note can have at most {{max}} characters, and this one has {{length}}.',
  ],
  'jump-refused': [
    'content-changed',
    'This document has changed since it was approved, so it cannot return straight to {{stage}}. It has to go through the earlier stages again.',
  ],
  'return-first': [
    'not-applicable',
    'From {{offRamp}}, this document can only return to {{stage}} or an earlier stage.',
  ],
  'no-review-here': ['not-applicable', '{{stage}} is not a stage in which documents are reviewed.'],
  'not-earlier': [
    'not-applicable',
    'A document can only be sent back to a stage before {{stage}}.',
  ],
  'role-to-bypass': [
    'role-required',
    'Only someone with the role {{roles}} can publish without review, or migrate content.',
  ],
  'no-bypass': [
    'role-required',
    'In this workflow, nobody can publish without review, or migrate content.',
  ],
  'second-person': [
    'role-required',
    'You cannot mark this as seen. That takes an approver who did not publish it.',
  ],
  'not-live': ['not-applicable', 'This document is not published.'],
  'already-asked': ['already-there', 'Unpublishing has been requested already.'],
  'no-restart': ['not-applicable', 'This document does not need to start over.'],
  // The watchdog
  'taken-down': [
    'role-required',
    '{{user}} took it down at {{time}}, which only someone with the role {{roles}} may do.',
  ],
  'invalid-date': [
    'invalid-input',
    '"{{value}}" is not a date. Write it as year, month and day, such as 2027-03-14.',
  ],
  'date-passed': ['invalid-input', 'That day, {{value}}, has already passed.'],
  'unknown-zone': [
    'invalid-input',
    '"{{value}}" is not a time zone. Use a name such as Europe/Oslo.',
  ],
  'unfit-deputy': [
    'invalid-input',
    'Choose someone else to stand in, who is a member of the project and can edit.',
  ],
  'no-page-checks': [
    'not-applicable',
    'This workflow does not bring its live pages up for review.',
  ],
  'role-to-check': [
    'role-required',
    'Only someone with the role {{roles}} can say that this page is still correct.',
  ],
  'record-deleted': [
    'unverified',
    '{{user}} deleted its private record at {{time}}. Run "npx sanity-plugin-workflows doctor --mend" soon, while Sanity\'s history still has it.',
  ],
  'record-shortened': [
    'unverified',
    {
      one: '{{user}} removed an entry from its private record at {{time}}. Run "npx sanity-plugin-workflows doctor --mend" soon, while Sanity\'s history still has it.',
      other:
        '{{user}} removed {{count}} entries from its private record at {{time}}. Run "npx sanity-plugin-workflows doctor --mend" soon, while Sanity\'s history still has them.',
    },
  ],
  'record-incomplete': [
    'unverified',
    "Earlier rounds are missing from its private record, and Sanity's history does not show why. They can be imported from a backup.",
  ],
  'forged': ['unverified', 'An entry in the name of {{named}} was written by {{author}}.'],
  'tampered': ['unverified', '{{author}} altered, reordered or removed entries at {{time}}.'],
  'not-verified': [
    'unverified',
    "The review could not be verified, because Sanity's history does not show all of it. Begin a new round.",
  ],
  'wound-back': [
    'unverified',
    'This draft is an earlier state of one that was sent back or discarded. Begin a new round.',
  ],
  'not-by-the-rules': [
    'unverified',
    'The Audit Trail entry of {{time}} does not match the rules and roles that the server knows, so it could not be verified. Begin a new round.',
  ],
  'not-reviewed': [
    'invalid-definition',
    'Publishing automatically needs "Review edits" in the workflow.',
  ],
  'was-taken-down': [
    'unverified',
    'This document was taken down after it was approved. Begin a new round, or open it and publish it yourself.',
  ],
  'other-workflow-live': [
    'unverified',
    'The live document follows the workflow "{{title}}", so someone who can publish has to publish this one.',
  ],
  'other-type': ['invalid-document', 'The live document with this id is of another type.'],
  'unrecorded-status': [
    'stage-not-publishable',
    'The Audit Trail does not show that anyone moved this document to {{stage}}.',
  ],
  // Reading and writing
  'not-found': ['not-found', 'There is no document of that type with the id "{{id}}".'],
  'in-release': ['not-applicable', 'This version goes live with its release.'],
  'invalid-to-publish': ['invalid-document', 'Fix the validation errors before publishing.'],
  'no-draft': ['already-there', 'There is no draft to publish.'],
  'edited-and-published': [
    'content-changed',
    'This edit cannot be saved and published in one step, because nobody has reviewed it.',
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
  'busy': [
    'conflict',
    'The document kept changing while this was being saved, so nothing was saved. Try again.',
  ],
  'still-referenced': [
    'conflict',
    'Other documents refer to this one, so it cannot be unpublished. Nothing was changed.',
  ],
  'refers-to-unpublished': [
    'invalid-document',
    'This document refers to one that is not published. Publish that one first.',
  ],
  'waits-for-part': [
    'not-applicable',
    'This document goes live together with "{{title}}", which is not ready yet.',
  ],
  'too-many-parts': [
    'too-large',
    'A page can take at most {{max}} parts with it, and this one has more. Publish some of them first, or use a release.',
  ],
  'forbidden': ['forbidden', 'You do not have permission to make this change.'],
  'record-forbidden': [
    'forbidden',
    'Nothing was changed, because the private record cannot be written. Your role needs the grants create and update on drafts of the type "{{type}}".',
  ],
  'record-withheld': [
    'forbidden',
    'The private record cannot be read. Your role needs the grant read on drafts of the type "{{type}}".',
  ],
  'missing-grant': [
    'forbidden',
    'You do not have permission to do this. Ask an administrator to give your role the grant {{grant}}.',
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
      return fill(englishFor(text, details), details)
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

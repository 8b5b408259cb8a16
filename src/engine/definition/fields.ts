import {textsOf, type Unchecked} from '../json'
import type {WorkingDays} from './readWorkingDays'

// Every field of a definition, in the order of its form. The `Workflow` types, the parser, the role
// checks and Studio's schema are all made from these rows, and a test holds the docs to them.

/** What a field of each kind is read as. The kinds with `never` are read by hand, or not at all. */
export interface FieldValues {
  flag: boolean
  text: string | undefined
  /** GROQ about one document. */
  condition: string | undefined
  icon: string | undefined
  /** `#rrggbb`, so it is safe in a style. */
  color: string | undefined
  tone: 'caution' | 'critical'
  number: number
  count: number
  days: number | undefined
  /** Portable Text. */
  blocks: readonly Unchecked[]
  role: string | undefined
  /** Slugs of roles that a rule asks for. */
  roles: readonly string[]
  /** Slugs of roles that are only told of something. */
  audience: readonly string[]
  fields: readonly string[]
  projectRoles: readonly string[]
  members: readonly string[]
  guests: readonly {readonly id: string; readonly name: string; readonly email: string}[]
  attribute: {readonly key: string; readonly value: string} | undefined
  workingDays: WorkingDays | undefined
  name: never
  slug: never
  note: never
  documentType: never
  additionalTypes: never
  items: never
}

export interface Field<Kind extends keyof FieldValues = keyof FieldValues> {
  readonly kind: Kind
  readonly title: string
  readonly hint?: string
  /** Where two tables give one field different hints: the owner under which this one is translated. */
  readonly hintOwner?: string
  /** Its name in a stored definition, where that differs from its name in a `Workflow`. */
  readonly stored?: string
  readonly group?:
    'workflow' | 'rules' | 'time' | 'stage' | 'entry' | 'tasks' | 'review' | 'notifications'
  /** A flag's value when it is absent. Default: false. */
  readonly fallback?: boolean
  /** A flag's value in a new definition. Default: its fallback. */
  readonly initial?: boolean
  /** The field that has to be set, or the fields of which one has to be, for this one to mean anything. */
  readonly needs?: string | readonly string[]
  /** It can have its stage skipped, so it means nothing in a stage that never is. */
  readonly skips?: boolean
  /** Few workflows need it, so the form folds it away. */
  readonly rare?: boolean
  readonly of?: 'role' | 'stage' | 'offRamp' | 'taskTemplate'
}

export type Fields = Readonly<Record<string, Field>>

type Values<Table extends Fields> = {
  [Name in keyof Table]: FieldValues[Table[Name]['kind']]
}
type Read<All> = {[Name in keyof All]: [All[Name]] extends [never] ? never : Name}[keyof All]
type Absent<All> = {[Name in keyof All]: undefined extends All[Name] ? Name : never}[keyof All]

/** What the parser makes of an object with these fields. */
export type Parsed<Table extends Fields, All = Values<Table>> = Readonly<
  Pick<All, Exclude<Read<All>, Absent<All>>> & Partial<Pick<All, Absent<All>>>
>

function field<Kind extends keyof FieldValues>(
  kind: Kind,
  title: string,
  more?: Partial<Field>,
): Field<Kind> {
  return {...more, kind, title}
}

/** A group begins at the field that names it, and runs until the next one does. */
export const WORKFLOW_TABLE = {
  title: field('name', 'Title', {group: 'workflow'}),
  slug: field('slug', 'Slug'),
  documentType: field('documentType', 'Document types', {
    hint: 'Once you publish this workflow, documents of these types follow it.',
  }),
  additionalTypes: field('additionalTypes', 'Document types'),
  description: field('note', 'Description'),
  roles: field('items', 'Roles', {
    of: 'role',
    hint: 'Who takes part, such as Author or Reviewer. Stages and tasks choose from these.',
  }),
  stages: field('items', 'Stages', {
    of: 'stage',
    hint: 'The steps that a document goes through, in order. It begins in the first.',
  }),
  offRamps: field('items', 'Off-ramps', {
    of: 'offRamp',
    hint: 'Where a document can be set aside, such as On hold or Spiked.',
  }),
  reviewEdits: field('flag', 'Review edits', {
    group: 'rules',
    initial: true,
    hint: 'If a document is edited after its review, it has to be reviewed again.',
  }),
  keepRecord: field('flag', 'Keep a private record', {
    initial: true,
    hint: 'Reasons stay out of the published document, and the Audit Trail is kept when a document is discarded or deleted.',
  }),
  trimTrail: field('flag', 'Keep the live page light', {
    initial: true,
    needs: 'keepRecord',
    hint: 'Earlier rounds are kept only in the private record, so your site does not download them.',
  }),
  ignoreFields: field('fields', 'Fields that need no review', {
    hint: 'These fields can be edited after an approval, and the approval still counts.',
  }),
  bypassRoles: field('roles', 'Who can publish without review', {
    hint: 'They have to give a reason, and a second person looks at it afterwards. If you choose no role, nobody can.',
  }),
  unpublishRoles: field('roles', 'Who can unpublish', {
    hint: 'Everyone else has to ask them. If you choose no role, anyone who can publish can unpublish.',
  }),
  forwardOnly: field('flag', 'Forward only', {
    rare: true,
    hint: 'A document can only go back when someone requests changes.',
  }),
  filter: field('condition', 'Filter', {
    rare: true,
    hint: 'Use this workflow for only some documents of its types. The others follow another workflow, or none.',
  }),
  priority: field('number', 'Priority', {
    rare: true,
    hint: 'If several workflows match a document, it follows the one with the highest number.',
  }),
  workingDays: field('workingDays', 'Working days', {
    group: 'time',
    hint: 'Days are counted, and reminders are sent, only on these days. Without them, every day counts.',
  }),
  reviewEveryDays: field('days', 'Days between checks of a live page', {
    needs: 'keepRecord',
    hint: 'This long after a page was approved, its owners are asked whether it is still correct.',
  }),
  ownerRoles: field('roles', 'Who owns a live page', {
    needs: 'reviewEveryDays',
    hint: 'Whoever is assigned one of these roles on the page is asked, or else everyone who has one.',
  }),
}

export const ROLE_TABLE = {
  label: field('name', 'Label'),
  slug: field('slug', 'Slug', {
    hint: 'Stages and assignments refer to the role by its slug, so avoid changing it.',
  }),
  description: field('note', 'Description'),
  projectRoles: field('projectRoles', 'Project roles', {
    hint: 'Everyone who has one of these roles in the Sanity project has this role.',
  }),
  members: field('members', 'Members', {
    hint: 'These people have this role too, whatever their project role.',
  }),
  approveByLink: field('flag', 'Approve by link', {
    hint: 'People with this role can approve from an email, without logging in.',
  }),
  guests: field('guests', 'Guests', {
    needs: 'approveByLink',
    hint: 'People with no Sanity account. In a public dataset, anyone can read their addresses.',
  }),
  email: field('text', 'Shared inbox', {
    hint: 'Emails for this role go to this address instead of to each member.',
  }),
  attribute: field('attribute', 'User attribute', {
    hint: 'Everyone who has this attribute in Sanity has this role.',
  }),
}

const label = field('name', 'Label', {group: 'stage'})
const slug = field('slug', 'Slug', {hint: 'A document stores this as its status.'})
const icon = field('icon', 'Icon')
const publishable = field('flag', 'Allow Publishing', {
  stored: 'enablePublishing',
  hint: 'A document can be published while it is here.',
})
const guidance = field('blocks', 'Guidance', {
  stored: 'stageCriteria',
  hint: 'People read this before they confirm a move here.',
})
const allowedRoles = field('roles', 'Who can move a document here', {
  group: 'entry',
  hint: 'If you choose no role, anyone who can edit the document can.',
})
const notifying = {
  notifies: field('flag', 'Send notifications', {
    stored: 'enableNotifications',
    fallback: true,
    group: 'notifications',
    hint: 'Messages are only sent while the workflow server is running.',
  }),
  notifyRoles: field('audience', 'Who is notified', {
    stored: 'notifyUserTypes',
    needs: 'notifies',
    hint: 'If you choose no role, everyone assigned to the document is notified.',
  }),
}

export const STAGE_TABLE = {
  label,
  slug,
  publishable,
  autoPublish: field('flag', 'Publish automatically', {
    needs: 'publishable',
    hint: 'The workflow server publishes a document when it gets here.',
  }),
  icon,
  color: field('color', 'Colour'),
  guidance,
  dueInDays: field('days', 'Days allowed', {
    hint: 'A document is overdue after this many days in the stage.',
  }),
  allowedRoles,
  requireValid: field('flag', 'Require a valid document', {
    hint: 'A document with validation errors cannot be moved here.',
  }),
  condition: field('condition', 'Only needed when', {
    skips: true,
    hint: 'Other documents skip this stage.',
  }),
  onlyWhenChanged: field('fields', 'Needed when these fields change', {
    rare: true,
    skips: true,
    hint: 'A document skips this stage unless one of these differs from the published version, or it matches the conditions above.',
  }),
  tasks: field('items', 'Tasks', {
    stored: 'taskTemplates',
    of: 'taskTemplate',
    group: 'tasks',
    hint: 'These tasks are created each time a document enters the stage.',
  }),
  gated: field('flag', 'Require the tasks', {
    stored: 'enableCompletionGating',
    needs: 'tasks',
    hint: 'A document cannot move on, or be published, while a required task is open.',
  }),
  requireResolvedComments: field('flag', 'Require resolved comments', {
    hint: 'A document cannot move on, or be published, while a comment on one of its fields is open.',
  }),
  overrideRoles: field('roles', 'Who can override', {
    stored: 'gatingOverrideRoles',
    needs: ['gated', 'requireResolvedComments'],
    hint: 'They can move a document on while tasks or comments are open, with a reason. If you choose no role, nobody can.',
  }),
  requiredApprovals: field('count', 'Approvals needed', {
    group: 'review',
    hint: 'This many different people have to approve.',
  }),
  approverRoles: field('roles', 'Who can approve', {
    hint: 'If you choose no role, anyone who can edit the document can.',
  }),
  approvalFromEach: field('flag', 'One from each role', {
    needs: 'approverRoles',
    hint: 'A different person has to approve for each role that you chose above.',
  }),
  confirmEdits: field('flag', 'Confirm edits', {
    hint: 'If someone else edits the document here, whoever submitted it has to confirm the edits.',
  }),
  lockEditing: field('flag', 'Lock editing', {
    hint: 'A document cannot be edited while it is here.',
  }),
  editorRoles: field('roles', 'Who can still edit', {
    needs: 'lockEditing',
    hint: 'If you choose no role, nobody can.',
  }),
  allowSelfApproval: field('flag', 'Allow self-approval', {
    rare: true,
    needs: ['requiredApprovals', 'approverRoles', 'confirmEdits', 'lockEditing'],
    hint: 'Whoever submitted a document can also approve it.',
  }),
  allowLaterEdits: field('flag', 'Allow later edits', {
    rare: true,
    needs: ['requiredApprovals', 'approvalFromEach', 'confirmEdits'],
    hint: 'Approvals given here still count when the document is edited in a later stage.',
  }),
  ...notifying,
  escalateTo: field('audience', 'Escalate to', {
    hint: 'These roles are also notified when a document is overdue, or nobody is left who can approve it.',
  }),
}

export const OFF_RAMP_TABLE = {
  label,
  slug,
  icon,
  tone: field('tone', 'Colour'),
  guidance,
  publishable,
  unpublishOnEntry: field('flag', 'Unpublish on entry', {
    hint: 'A published document is unpublished when it is moved here.',
  }),
  allowedRoles: {
    ...allowedRoles,
    hintOwner: 'offRamp',
    hint: 'Only they can move it out again. If you choose no role, anyone who can edit the document can.',
  },
  ...notifying,
}

export const TASK_TABLE = {
  title: field('text', 'Title'),
  description: field('blocks', 'Description'),
  assigneeRole: field('role', 'Assignee', {
    hint: 'The task goes to whoever is assigned to the document in this role.',
  }),
  dueInDays: field('days', 'Due in days'),
  required: field('flag', 'Required', {fallback: true}),
}

/** The opt-in `status` document type, which the engine never reads. */
export const STATUS_TABLE = {
  label,
  slug,
  ...notifying,
  completionCriteria: field('blocks', 'Completion criteria'),
}

/** Each role that the rules in a parsed object ask for, with the stored name of its field. */
export function rolesAskedBy(table: Fields, parsed: object): {slug: string; field: string}[] {
  return Object.entries(table)
    .filter(([, {kind}]) => kind === 'roles' || kind === 'role')
    .flatMap(([name, {stored = name}]) =>
      textsOf([Reflect.get(parsed, name)].flat()).map((value) => ({slug: value, field: stored})),
    )
}

import {textsOf, type Unchecked} from '../json'

// Every field of a definition, in the order of its form. The `Workflow` types, the parser, the role
// checks and Studio's schema are all made from these rows, and a test holds the docs to them.

/** What a field of each kind is read as. The kinds with `never` are read by hand, or not at all. */
export interface FieldValues {
  flag: boolean
  text: string | undefined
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
  name: never
  slug: never
  note: never
  documentType: never
  items: never
}

export interface Field<Kind extends keyof FieldValues = keyof FieldValues> {
  readonly kind: Kind
  readonly title: string
  readonly hint?: string
  /** Its name in a stored definition, where that differs from its name in a `Workflow`. */
  readonly stored?: string
  readonly group?: 'workflow' | 'rules' | 'stage' | 'entry' | 'tasks' | 'review' | 'notifications'
  /** A flag's value when it is absent. Default: false. */
  readonly fallback?: boolean
  /** A flag's value in a new definition. Default: its fallback. */
  readonly initial?: boolean
  /** The field that has to be on for this one to mean anything. */
  readonly needs?: string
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
  documentType: field('documentType', 'Document type', {
    hint: 'Every document of this type follows the workflow once it is published.',
  }),
  description: field('note', 'Description'),
  roles: field('items', 'Roles', {
    of: 'role',
    hint: 'Who takes part. Stages and tasks refer to these.',
  }),
  stages: field('items', 'Stages', {
    of: 'stage',
    hint: 'In order. Every document begins in the first.',
  }),
  offRamps: field('items', 'Off-ramps', {
    of: 'offRamp',
    hint: 'Places beside the path, such as On hold or Spiked.',
  }),
  reviewEdits: field('flag', 'Review edits', {
    group: 'rules',
    initial: true,
    hint: 'Only the content that was signed off can be published.',
  }),
  keepRecord: field('flag', 'Keep a private record', {
    initial: true,
    hint: 'Reasons stay out of the published document, and the Audit Trail outlives a discard or a delete.',
  }),
  ignoreFields: field('fields', 'Fields that need no review', {
    hint: 'A change to these voids no approval.',
  }),
  bypassRoles: field('roles', 'Who can publish without review', {
    hint: 'With a reason, and a second person looks at it afterwards. With none chosen, nobody.',
  }),
  unpublishRoles: field('roles', 'Who can unpublish', {
    hint: 'Others have to ask them. With none chosen, anyone who can publish.',
  }),
  forwardOnly: field('flag', 'Forward only', {
    rare: true,

    hint: 'Documents cannot be moved back, except to make requested changes.',
  }),
  filter: field('text', 'Filter', {
    rare: true,
    hint: 'A GROQ condition that picks among the workflows of one type, such as language == "nb".',
  }),
  priority: field('number', 'Priority', {
    rare: true,
    hint: 'When several workflows match a document, the highest wins.',
  }),
}

export const ROLE_TABLE = {
  label: field('name', 'Label'),
  slug: field('slug', 'Slug', {hint: 'Stages and assignments store this, so avoid changing it.'}),
  description: field('note', 'Description'),
  projectRoles: field('projectRoles', 'Project roles', {
    hint: 'Everyone with one of these holds the role.',
  }),
  members: field('members', 'Members', {
    hint: 'These people hold the role, whatever their project role.',
  }),
  approveByLink: field('flag', 'Approve by link', {hint: 'From an email, without logging in.'}),
  guests: field('guests', 'Guests', {
    needs: 'approveByLink',
    hint: 'People with no Sanity account. In a public dataset, their addresses are public.',
  }),
  email: field('text', 'Shared inbox', {hint: 'Told in place of the members.'}),
  attribute: field('attribute', 'User attribute', {hint: 'Everyone who has it holds the role.'}),
}

const label = field('name', 'Label', {group: 'stage'})
const slug = field('slug', 'Slug', {hint: 'What a document stores as its status.'})
const icon = field('icon', 'Icon')
const publishable = field('flag', 'Allow Publishing', {stored: 'enablePublishing'})
const guidance = field('blocks', 'Guidance', {
  stored: 'stageCriteria',
  hint: 'Shown before a move here is confirmed.',
})
const allowedRoles = field('roles', 'Who can move a document here', {
  group: 'entry',
  hint: 'With none chosen, anyone who can edit.',
})
const notifying = {
  notifies: field('flag', 'Send notifications', {
    stored: 'enableNotifications',
    fallback: true,
    group: 'notifications',
    hint: 'This needs the notifier to be deployed.',
  }),
  notifyRoles: field('audience', 'Who is notified', {
    stored: 'notifyUserTypes',
    needs: 'notifies',
    hint: 'With none chosen, everyone assigned to the document.',
  }),
}

export const STAGE_TABLE = {
  label,
  slug,
  publishable,
  autoPublish: field('flag', 'Publish automatically', {
    needs: 'publishable',
    hint: 'This needs the publisher to be deployed.',
  }),
  icon,
  color: field('color', 'Colour'),
  guidance,
  dueInDays: field('days', 'Days allowed', {
    hint: 'After this long in the stage, a document is overdue.',
  }),
  allowedRoles,
  requireValid: field('flag', 'Require a valid document', {
    hint: 'A document with validation errors cannot enter.',
  }),
  condition: field('text', 'Condition', {
    rare: true,
    hint: 'A GROQ condition, such as sensitive == true. The stage is skipped when it is false.',
  }),
  onlyWhenChanged: field('fields', 'Only when changed', {
    rare: true,
    hint: 'The stage is skipped unless one of these differs from the live document.',
  }),
  tasks: field('items', 'Tasks', {
    stored: 'taskTemplates',
    of: 'taskTemplate',
    group: 'tasks',
    hint: 'Created each time a document enters the stage.',
  }),
  gated: field('flag', 'Require the tasks', {
    stored: 'enableCompletionGating',
    hint: 'A document cannot go on, or be published, while a required task is open.',
  }),
  overrideRoles: field('roles', 'Who can override', {
    stored: 'gatingOverrideRoles',
    needs: 'gated',
    hint: 'With none chosen, nobody.',
  }),
  requiredApprovals: field('count', 'Approvals needed', {
    group: 'review',
    hint: 'From this many different people.',
  }),
  approverRoles: field('roles', 'Who can approve', {
    hint: 'With none chosen, anyone who can edit.',
  }),
  confirmEdits: field('flag', 'Confirm edits', {
    hint: 'If the content is not what was submitted, its submitter has to confirm it.',
  }),
  lockEditing: field('flag', 'Lock editing'),
  editorRoles: field('roles', 'Who can still edit', {
    needs: 'lockEditing',
    hint: 'With none chosen, nobody.',
  }),
  allowSelfApproval: field('flag', 'Allow self-approval', {
    rare: true,
    hint: 'Whoever submitted a document may also review it.',
  }),
  allowLaterEdits: field('flag', 'Allow later edits', {
    rare: true,

    hint: 'These approvals stay valid when a later stage edits the content.',
  }),
  ...notifying,
  escalateTo: field('audience', 'Escalate to', {
    hint: 'Also told when the stage is overdue, or nobody is left who can approve.',
  }),
}

export const OFF_RAMP_TABLE = {
  label,
  slug,
  icon,
  tone: field('tone', 'Tone'),
  guidance,
  publishable,
  unpublishOnEntry: field('flag', 'Unpublish on entry'),
  allowedRoles: {...allowedRoles, hint: 'And out again. With none chosen, anyone who can edit.'},
  ...notifying,
}

export const TASK_TABLE = {
  title: field('text', 'Title'),
  description: field('blocks', 'Description'),
  assigneeRole: field('role', 'Assignee', {
    hint: 'The task goes to whoever is assigned this role on the document.',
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

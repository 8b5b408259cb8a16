/** Studio has no fallback for the title of a field group, so these are the one English bundle. */
export const GROUP_WORDS = {
  'group.workflow': 'Workflow',
  'group.rules': 'Rules',
  'group.stage': 'Stage',
  'group.entry': 'Entry',
  'group.tasks': 'Tasks',
  'group.review': 'Review',
  'group.notifications': 'Notifications',
} as const

/** The title and the description of each field, by the type that has it. */
export const FIELD_WORDS = {
  definition: {
    title: ['Title'],
    slug: ['Slug'],
    documentType: [
      'Document type',
      'Every document of this type follows the workflow once it is published.',
    ],
    description: ['Description'],
    roles: ['Roles', 'Who takes part. Stages and tasks refer to these.'],
    stages: ['Stages', 'In order. Every document begins in the first.'],
    offRamps: ['Off-ramps', 'Places beside the path, such as On hold or Spiked.'],
    forwardOnly: [
      'Forward only',
      'Documents cannot be moved back, except to make requested changes.',
    ],
    reviewEdits: ['Review edits', 'Only the content that was signed off can be published.'],
    ignoreFields: ['Fields that need no review', 'A change to these voids no approval.'],
    filter: [
      'Filter',
      'A GROQ condition that picks among the workflows of one type, such as language == "nb".',
    ],
    priority: ['Priority', 'When several workflows match a document, the highest wins.'],
  },
  role: {
    label: ['Label'],
    slug: ['Slug', 'Stages and assignments store this, so avoid changing it.'],
    description: ['Description'],
    projectRoles: ['Project roles', 'Everyone with one of these holds the role.'],
    members: ['Members', 'These people hold the role, whatever their project role.'],
  },
  place: {
    label: ['Label'],
    slug: ['Slug', 'What a document stores as its status.'],
    icon: ['Icon'],
    color: ['Colour'],
    tone: ['Tone'],
    stageCriteria: ['Guidance', 'Shown before a move here is confirmed.'],
    enablePublishing: ['Allow Publishing'],
    unpublishOnEntry: ['Unpublish on entry'],
    allowedRoles: ['Who can move a document here', 'With none chosen, anyone who can edit.'],
    requireValid: ['Require a valid document', 'A document with validation errors cannot enter.'],
    dueInDays: ['Days allowed', 'After this long in the stage, a document is overdue.'],
    condition: [
      'Condition',
      'A GROQ condition, such as sensitive == true. The stage is skipped when it is false.',
    ],
    onlyWhenChanged: [
      'Only when changed',
      'The stage is skipped unless one of these differs from the live document.',
    ],
    taskTemplates: ['Tasks', 'Created each time a document enters the stage.'],
    enableCompletionGating: [
      'Require the tasks',
      'A document cannot go on, or be published, while a required task is open.',
    ],
    gatingOverrideRoles: ['Who can override', 'With none chosen, nobody.'],
    requiredApprovals: ['Approvals needed', 'From this many different people.'],
    approverRoles: ['Who can approve', 'With none chosen, anyone who can edit.'],
    allowSelfApproval: ['Allow self-approval', 'Whoever submitted a document may also review it.'],
    allowLaterEdits: [
      'Allow later edits',
      'These approvals stay valid when a later stage edits the content.',
    ],
    lockEditing: ['Lock editing'],
    editorRoles: ['Who can still edit', 'With none chosen, nobody.'],
    enableNotifications: ['Send notifications', 'This needs the notifier to be deployed.'],
    notifyUserTypes: ['Who is notified', 'With none chosen, everyone assigned to the document.'],
    completionCriteria: ['Completion criteria'],
  },
  task: {
    title: ['Title'],
    description: ['Description'],
    assigneeRole: ['Assignee', 'The task goes to whoever is assigned this role on the document.'],
    dueInDays: ['Due in days'],
    required: ['Required'],
  },
  assignment: {assignmentType: ['Role'], userId: ['Person']},
  tracker: {statuses: ['Status history']},
} as const

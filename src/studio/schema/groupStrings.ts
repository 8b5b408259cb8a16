/** The tabs of a definition's form, and the fold in each. */
export const GROUP_STRINGS = {
  'group.workflow': 'Workflow',
  'group.rules': 'Rules',
  'group.time': 'Time',
  'group.stage': 'Stage',
  'group.entry': 'Entry',
  'group.tasks': 'Tasks',
  'group.review': 'Review',
  'group.notifications': 'Notifications',
  'author.more': 'More options',
} as const

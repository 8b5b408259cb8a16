/** What is said before a workflow has loaded. These are part of Studio's first load. */
export const FIRST_STRINGS = {
  'step.recheck': 'Check again',
  'step.recheck.hint':
    'Nothing holds this document back any more. Check again, and then you can publish it.',
  'restore.confirm': 'Restore this content? The stage and the Audit Trail stay as they are now.',
  'restore.locked': 'Editing is locked, so nothing can be restored.',
  'changes.title': 'What changed',
  'validation.not-ready': 'Not ready to publish yet',
  'audit.title': 'Audit Trail',
  'tracker.failed': 'The document is published, but its history was not updated. {{failure}}',
  'failure.title': 'That did not work',
  'tool.title': 'Workflows',
  'structure.title': '{{type}} by stage',
  'board.published': 'Published',
} as const

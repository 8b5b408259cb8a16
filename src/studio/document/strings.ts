/** What the pane's footer says, which is part of Studio's first load. */
export const PANE_STRINGS = {
  'step.recheck': 'Check again',
  'step.recheck.hint': 'What held this document back has cleared. Check again to publish it.',
  'hindrance.connecting': 'Waiting for the connection…',
  'hindrance.no-permission': 'You do not have permission to edit this document.',
  'hindrance.not-editable': 'This version of the document cannot be edited.',
  'hindrance.scheduled': 'This version is scheduled. Pause or delete the schedule to change it.',
  'badge.hint': 'Workflow: {{workflow}}',
  'publish.overwrites':
    'The live document has changed since work on this draft began. Publishing overwrites: {{fields}}.',
  'publish.scheduled':
    'Another version of this document is scheduled. When its time comes, it replaces what you publish now.',
  'discard.drops':
    'Discarding also drops the Audit Trail entries made since the last publish: {{count}} in all.',
  'restore.confirm': 'Restore this content? The stage and the Audit Trail stay as they are now.',
  'restore.locked': 'Editing is locked, so nothing can be restored.',
  'lock': 'Editing is locked in {{stage}}.',
  'changes.title': 'What changed',
  'validation.not-ready': 'Not ready to publish yet',
  'badge.changed': 'Changed since approval',
  'audit.title': 'Audit Trail',
  'tracker.failed': 'The document is published, but its history was not updated. {{failure}}',
  'failure.title': 'That did not work',
} as const

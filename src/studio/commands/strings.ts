export const COMMAND_STRINGS = {
  'command.close': 'Close',
  'command.unsaved': 'Your latest edits are not saved yet',
  'command.failed': 'That did not work',
  'command.tasks-failed-title': 'The tasks were not updated',
  'command.tasks-failed': 'Your change is saved, but its tasks could not be written. {{failure}}',
  'command.repair': 'Repair tasks',
  'command.start': 'Start',
  'command.start-hint': 'Start the workflow to create these tasks.',
  'command.repair-hint': 'Some of these tasks have not been created.',
  'command.approve-and-move': 'Approve and move to {{stage}}',
  'command.request-changes': 'Request changes',
  'command.send-back-to': 'Send back to',
  'command.what-to-change': 'What needs to change?',
  'command.what-to-change-hint':
    'Required. Shown at the top of the form, and saved in the Audit Trail.',
  'command.new-round': 'This begins a new round of review.',
  'command.new-round-yours': 'This begins a new round of review, with you as its submitter.',
  'command.overwrite': 'Overwrite the live document',
  'command.overwrite-confirm': 'Overwrite',
  'command.overwrite-hint':
    'This publishes nothing yet. It lets this copy replace the live document as it is now.',
  'command.overwrite-drops':
    'It would also drop the Audit Trail entries that only the live document has: {{count}} in all. Export them first if you need them.',
  'command.overwrite-reason': 'Why should it be overwritten?',
  'command.overwrite-reason-hint': 'Required. Saved in the Audit Trail.',
  'bulk.cancel': 'Cancel',
  'bulk.progress': 'Done: {{done}} of {{total}}. Refused: {{failed}}.',
  'bulk.cancelled': 'Cancelled: {{count}}.',
  'bulk.done': 'Done',
  'bulk.tasks-failed':
    'Done, but its tasks could not be written. Open the document to repair them.',
} as const

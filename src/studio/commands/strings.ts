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
  'bulk.cancel': 'Cancel',
  'bulk.progress': 'Done: {{done}} of {{total}}. Refused: {{failed}}.',
  'bulk.cancelled': 'Cancelled: {{count}}.',
  'bulk.done': 'Done',
  'bulk.tasks-failed':
    'Done, but its tasks could not be written. Open the document to repair them.',
} as const

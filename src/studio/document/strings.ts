import {FIRST_STRINGS} from './firstStrings'

/** What the pane's footer and header say. */
export const PANE_STRINGS = {
  ...FIRST_STRINGS,
  'hindrance.connecting': 'Waiting for the connection…',
  'hindrance.no-permission': 'You do not have permission to edit this document.',
  'hindrance.not-editable': 'This version of the document cannot be edited.',
  'hindrance.scheduled': 'This version is scheduled. Pause or delete the schedule to change it.',
  'badge.hint': 'This document follows the workflow "{{workflow}}".',
  'publish.overwrites':
    'The live document has changed since work on this draft began. Publishing overwrites its changes to {{fields}}.',
  'publish.without-parts':
    'This document was reviewed together with its parts, and this publishes none of them. If they are not live yet, choose "Publish with its parts" at the top of the form.',
  'publish.scheduled':
    'Another version of this document is scheduled. When its time comes, it replaces what you publish now.',
  'discard.drops_one':
    'Discarding also drops the one Audit Trail entry made since the last publish.',
  'discard.drops_other':
    'Discarding also drops the {{count}} Audit Trail entries made since the last publish.',
  'down.put-back': 'If you publish it, it goes live again.',
  'lock': 'Editing is locked in this stage.',
  'badge.changed': 'Changed since approval',
} as const

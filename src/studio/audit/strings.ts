export const AUDIT_STRINGS = {
  'audit.close': 'Close',
  'audit.empty': 'Nothing has happened to this document yet.',
  'audit.foreign':
    'Entries that were copied from another document count for nothing, and are left out.',
  'audit.round': 'Round {{number}}',
  'audit.history': 'History ({{count}})',
  'audit.older': 'Show older entries',
  'audit.export-csv': 'Export CSV',
  'audit.export-json': 'Export JSON',
  'audit.release': 'Release: {{release}}',
  'audit.replaced':
    'This copy was replaced from outside Studio, and lacks the entries below. Its review no longer counts.',
  'audit.no-history':
    "Sanity's history could not be read, so a publish from outside Studio may be missing.",
  'event.publish': 'Published',
  'event.write': 'Wrote straight to the live document',
  'event.unpublish': 'Unpublished',
  'event.discard': 'Discarded the unpublished changes',
  'event.delete': 'Deleted the document',
  'event.arrive': 'Moved to {{to}}',
  'event.unassign': 'Unassigned {{item}}',
  'event.badge.bypass': 'Not reviewed',
  'event.badge.override': 'Override',
  'event.badge.sign-off': 'Signed off',
  'event.skipped-condition': 'Skipped {{stage}}: its condition did not hold ({{condition}}).',
  'event.skipped-unchanged': 'Skipped {{stage}}: no change to {{fields}}.',
} as const

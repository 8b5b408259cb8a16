export const REVIEW_STRINGS = {
  'changes.compare': 'Compare with',
  'changes.live': 'The live document',
  'changes.submitted': 'What you submitted, {{time}}',
  'changes.approved': 'What you approved, {{time}}',
  'changes.signed-off': 'What was signed off, {{time}}',
  'changes.new': 'This document has not been published, so everything in it is new.',
  'changes.none': 'Nothing has changed.',
  'changes.loading': 'Loading…',
  'changes.fields': 'The changes are in {{fields}}.',
  'changes.expired':
    "Sanity's history no longer has that revision, so the earlier values cannot be shown.",
  'changes.left-out': 'In more detail',
  'changes.against-live': 'Compared with the live document',
  'changes.missing': 'Does not exist',
  'changes.referenced': 'This document refers to content that is not live',
  'changes.unpublished': 'Not published',
} as const

export const REVIEW_STRINGS = {
  'changes.compare': 'Compare with',
  'changes.live': 'The live document',
  'changes.submitted': 'What you submitted, {{time}}',
  'changes.approved': 'What you approved, {{time}}',
  'changes.signed-off': 'What was signed off, {{time}}',
  'changes.new': 'It has not been published, so everything is new.',
  'changes.none': 'Nothing has changed.',
  'changes.loading': 'Loading…',
  'changes.fields': 'Changed: {{fields}}.',
  'changes.expired':
    "Sanity's history no longer has that revision, so the earlier values cannot be shown.",
  'changes.unshown': 'Not shown in the form: {{path}}',
  'changes.links': 'Links in {{path}}',
  'changes.against-live': 'Compared with the live document',
  'changes.missing': 'Does not exist',
  'changes.referenced': 'It refers to work that is not live',
  'changes.unpublished': 'Not published',
} as const

export const PANEL_STRINGS = {
  'panel.label': 'Workflow',
  'panel.changes': 'Show changes',
  'panel.details': 'Details',
  'panel.next.tasks': 'Required tasks left to do: {{open}}.',
  'panel.next.approvals': 'Approvals still needed: {{count}}.',
  'panel.next.confirmation': 'Edited since it was submitted, so its submitter has to confirm it.',
  'panel.next.move': 'Next: {{stage}}.',
  'panel.next.publish': 'Ready to publish.',
  'panel.next.publisher': 'Publishing…',
  'panel.next.publisher-late':
    'Not published yet. It was taken down, or the publisher has not run.',
  'panel.publish-failed': 'This document could not be published automatically',
  'panel.next.edit': 'Published.',
  'panel.tasks': 'Tasks',
  'panel.checklist': 'Checklist',
  'panel.new-round': 'Going back begins a new round of review.',
  'panel.move-new-round': 'Move to {{stage}}. This begins a new round of review.',
  'panel.move-new-round-yours':
    'Move to {{stage}}. This begins a new round of review, with you as its submitter.',
  'panel.assignments': 'Assignments',
  'panel.approvals': 'Approvals',
  'panel.quorum': '{{given}} of {{required}}',
  'panel.could-approve': 'Can still approve: {{people}}',
  'panel.nobody-left': 'Nobody else can approve this document.',
  'panel.void-approvals': 'The content has changed, so earlier approvals no longer count.',
  'panel.changed': 'Changed: {{fields}}.',
  'panel.review': 'Review',
  'panel.changes-requested': '{{name}} requested changes',
  'panel.replaced':
    '{{name}} replaced this document from outside Studio, so its review was lost. The Audit Trail still has it.',
  'panel.bypassed':
    '{{name}} let this go live without review, and no second person has looked at it',
  'panel.take-down': '{{name}} asks for this document to be unpublished',
  'panel.off-ramp': '{{name}} moved this document to {{stage}}',
  'panel.lock-except': 'Editing is locked in {{stage}}. Only {{roles}} can edit.',
  'panel.successor':
    'The workflow "{{workflow}}" now applies to this document. Restart it there to publish.',
} as const

export const PANEL_STRINGS = {
  'panel.label': 'Workflow',
  'panel.details': 'Details',
  'panel.next.tasks': 'Required tasks left to do: {{open}}.',
  'panel.next.approvals': 'Approvals still needed: {{count}}.',
  'panel.next.move': 'Next: {{stage}}.',
  'panel.next.publish': 'Ready to publish.',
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
  'panel.changed':
    'Changed: {{fields}}. If a plugin did that, and it needs no review, list the field under "Fields that need no review" in the workflow.',
  'panel.review': 'Review',
  'panel.changes-requested': '{{name}} requested changes',
  'panel.replaced':
    '{{name}} replaced this document from outside Studio, so its review was lost. The Audit Trail still has it.',
  'panel.off-ramp': '{{name}} moved this document to {{stage}}',
  'panel.lock-except': 'Editing is locked in {{stage}}. Only {{roles}} can edit.',
  'panel.successor':
    'The workflow "{{workflow}}" now applies to this document. Restart it there to publish.',
} as const

export const PANEL_STRINGS = {
  'panel.label': 'Workflow',
  'panel.tasks': 'Tasks',
  'panel.checklist': 'Checklist',
  'panel.new-round': 'Going back to an earlier stage begins a new round of review.',
  'panel.move-new-round': 'Move to {{stage}}. This begins a new round of review.',
  'panel.move-new-round-yours':
    'Move to {{stage}}. This begins a new round of review, with you as its submitter.',
  'panel.assignments': 'Assignments',
  'panel.approvals': 'Approvals',
  'panel.quorum': '{{given}} of {{required}}',
  'panel.could-approve': 'Can still approve: {{people}}',
  'panel.nobody-left': 'Nobody else can approve this document.',
  'panel.void-approvals': 'The content has changed, so earlier approvals no longer count.',
  'panel.review': 'Review',
  'panel.changes-requested': '{{name}} requested changes',
  'panel.off-ramp': '{{name}} moved this document to {{stage}}',
  'panel.lock-except': 'Editing is locked in {{stage}}. Only {{roles}} can edit.',
  'panel.successor':
    'The workflow "{{workflow}}" now applies to this document. Restart it there to publish.',
} as const

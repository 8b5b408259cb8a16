export const PANEL_STRINGS = {
  'panel.label': 'Workflow',
  'panel.changes': 'Show changes',
  'panel.details': 'Details',
  'panel.next.tasks_one': 'Waiting for one required task to be done.',
  'panel.next.tasks_other': 'Waiting for {{count}} required tasks to be done.',
  'panel.next.tasks-from_one': 'Waiting for one required task, from {{people}}.',
  'panel.next.tasks-from_other': 'Waiting for {{count}} required tasks, from {{people}}.',
  'panel.next.approvals_one': 'Waiting for one approval.',
  'panel.next.approvals_other': 'Waiting for {{count}} approvals.',
  'panel.next.approvals-from_one': 'Waiting for one approval, from {{people}}.',
  'panel.next.approvals-from_other': 'Waiting for {{count}} approvals, from {{people}}.',
  'panel.next.approvals-from-roles_one':
    'Waiting for one approval, from someone with the role {{roles}}.',
  'panel.next.approvals-from-roles_other':
    'Waiting for {{count}} approvals, from people with the role {{roles}}.',
  'panel.next.more-approvals_one': 'Waiting for one more approval.',
  'panel.next.more-approvals_other': 'Waiting for {{count}} more approvals.',
  'panel.next.more-approvals-from_one': 'Waiting for one more approval, from {{people}}.',
  'panel.next.more-approvals-from_other': 'Waiting for {{count}} more approvals, from {{people}}.',
  'panel.next.more-approvals-from-roles_one':
    'Waiting for one more approval, from someone with the role {{roles}}.',
  'panel.next.more-approvals-from-roles_other':
    'Waiting for {{count}} more approvals, from people with the role {{roles}}.',
  'panel.next.roles': 'Waiting for approval from {{roles}}.',
  'panel.next.comments': 'Waiting for the comments to be resolved.',
  'panel.next.confirmation':
    'This document was edited after it was submitted. Waiting for whoever submitted it to confirm the edits.',
  'panel.next.confirmation-from':
    'This document was edited after it was submitted. Waiting for {{people}} to confirm the edits.',
  'panel.next.move': 'The next stage is {{stage}}.',
  'panel.next.confirm':
    'This document was edited after you submitted it. Read the edits, and confirm them.',
  'panel.next.publish': 'Ready to publish.',
  'panel.next.publisher': 'Publishing…',
  'panel.next.publisher-parts_one':
    'Waiting for {{titles}}, which goes live together with this document.',
  'panel.next.publisher-parts_other':
    'Waiting for {{titles}}, which go live together with this document.',
  'panel.next.publisher-late':
    'The server has not published this yet. You can wait, or someone who may publish can do it now.',
  'panel.next.publisher-no-server':
    'No server is running, so this will not be published automatically. Someone who may publish has to do it.',
  'panel.publish-failed': 'This document could not be published automatically',
  'panel.next.edit': 'Published.',
  'panel.tasks': 'Tasks',
  'panel.checklist': 'Checklist',
  'panel.new-round': 'If you move it back, it has to be reviewed again.',
  'panel.move-new-round': 'Move to {{stage}}. The document then has to be reviewed again.',
  'panel.move-new-round-yours':
    'Move to {{stage}}. The document then has to be reviewed again, and you count as the person who submitted it.',
  'panel.assignments': 'Assignments',
  'panel.approvals': 'Approvals',
  'panel.quorum': '{{given}} of {{required}}',
  'panel.could-approve_one': '{{people}} can approve it.',
  'panel.could-approve_other': '{{people}} can approve it.',
  'panel.asked-again': 'The request was sent again on {{time}}.',
  'panel.own-submission': 'You submitted it, so someone else has to approve it.',
  'panel.too-few': 'There are not enough people in this project who can approve it.',
  'panel.try-alone':
    'Trying this out on your own? In the stage {{stage}}, turn on "Allow self-approval" under Review › More options, and publish the workflow.',
  'panel.open-workflow': 'Open the workflow',
  'panel.bypass': 'In an emergency',
  'panel.void-approvals': 'The content has changed, so earlier approvals no longer count.',
  'panel.changed': 'The changes are in {{fields}}.',
  'panel.review': 'Review',
  'panel.changes-requested': '{{name}} requested changes',
  'panel.replaced':
    '{{name}} replaced this document from outside Studio, so it has to be reviewed again. The Audit Trail still shows the earlier review.',
  'panel.bypassed':
    '{{name}} let this go live without review, and nobody else has looked at it yet',
  'panel.take-down': '{{name}} asks for this document to be unpublished',
  'panel.off-ramp': '{{name}} moved this document to {{stage}}',
  'panel.lock-except':
    'Editing is locked in this stage. Only someone with the role {{roles}} can edit.',
  'panel.successor':
    'The workflow "{{workflow}}" now applies to this document. Restart it there to publish.',
} as const

export const AUTHORING_STRINGS = {
  'author.preview': 'Preview',
  'author.start-from': 'Start from a template, or add your own roles and stages below.',
  'author.starter.simple': 'Simple review',
  'author.starter.newsroom': 'Newsroom',
  'author.untidy': 'This workflow was imported with values that the form cannot edit as they are.',
  'author.tidy': 'Convert them',
  'author.none': 'None',
  'author.unknown-choice': '{{value}} (not found)',
  'author.no-roles': 'Add a role to the workflow first.',
  'author.no-type': 'Choose a document type first.',
  'author.custom-color': 'Custom colour',
  'author.find-icon': 'Find an icon',
  'author.stranded': 'Documents in "{{slug}}", which is no longer a stage: {{count}}.',
  'author.stranded-failed': 'Stranded documents could not be counted. {{failure}}',
  'author.move-stranded': 'Move them to',
  'author.move': 'Move',
  'author.stranded-reason': 'The stage "{{slug}}" was removed from the workflow.',
  'problem.unknown-type': 'This Studio has no document type "{{type}}".',
  'problem.type-left-alone':
    '"{{type}}" cannot have a workflow: it is excluded, or has a status of its own.',
  'problem.live-edit':
    '"{{type}}" is edited live. It can move through stages, but publishing cannot be gated.',
  'problem.competes':
    '"{{title}}" already applies to these documents. Give one of the two a filter or a higher priority.',
  'problem.may-compete':
    '"{{title}}" has the same priority. A document that matches both filters is blocked.',
  'problem.syntax': 'This is not valid GROQ: {{message}}',
  'problem.reaches-out':
    'A condition can only look at the document itself, not at references, other documents or parameters.',
  'problem.unknown-field': '"{{type}}" has no field "{{field}}".',
  'problem.nobody': 'No current member holds {{roles}}, so nobody can do this.',
  'problem.too-few-approvers':
    'Current members who can approve: {{count}}. That is fewer than the approvals needed.',
  'problem.holds-documents': 'Removing {{stage}} strands the documents in it: {{count}} in all.',
  'problem.role-in-use':
    'Without a role whose slug is "{{slug}}", the people assigned in it are no longer shown or told. Documents that have one: {{count}}.',
  'author.order-rank': 'Order in a sortable list',
  'problem.already-public':
    'Reasons given so far stay on their documents, and in a public dataset anyone can read them once those are published. Documents that have some: {{count}}.',
  'problem.unchecked': 'Part of this workflow could not be checked. {{failure}}',
} as const

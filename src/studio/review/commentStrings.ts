export const COMMENT_STRINGS = {
  'comments.open_one': 'One comment is still open.',
  'comments.open_other': '{{count}} comments are still open.',
  'comments.off': 'Comments are switched off.',
  'comments.elsewhere': 'This Studio keeps its comments where the workflow cannot count them.',
  'comments.unavailable': 'The comments could not be read, so some may be open.',
  'comments.title': 'Comments',
  'comments.on': '{{name}}, on {{field}}',
  'comments.resolve': 'Resolve',
} as const

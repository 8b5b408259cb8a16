export const DEADLINE_STRINGS = {
  'deadline.date': 'Deadline',
  'deadline.hint':
    'A deadline is the day by which a document should be live. It publishes nothing.',
  'deadline.confirm': 'Set the deadline',
  'deadline.remove': 'Remove the deadline',
  'deadline.past': 'That day has already passed.',
} as const

export const TIME_STRINGS = {
  'deadline.title': 'Deadline',
  'deadline.later': 'The deadline is {{date}}.',
  'deadline.near': 'The deadline is near: {{date}}.',
  'deadline.today': 'The deadline is today.',
  'deadline.missed': 'The deadline was missed: {{date}}.',
  'deadline.set': 'Set a deadline',
  'deadline.change': 'Change the deadline',
  'deadline.hint-live':
    'The day by which the next edit should be live. Setting it begins a draft, and readers see no change.',
  'check.first': 'The first check of the live page is due on {{due}}.',
  'check.last': 'The live page was last checked on {{date}}. The next check is due on {{due}}.',
  'check.due': 'The live page has not been checked since {{date}}, and is due for a check.',
  'check.switch': 'To check it, choose Published at the top of this document.',
  'check.unknown': 'Could not find out when the live page was last checked. {{failure}}',
} as const

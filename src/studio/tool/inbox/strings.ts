export const INBOX_STRINGS = {
  'inbox.for': 'For {{names}}',
  'inbox.checks': 'Live pages to check',
  'inbox.checks-more_one':
    'One more page is due. It appears here when you have checked one of these.',
  'inbox.checks-more_other':
    '{{count}} more pages are due. They appear here as you check these, the oldest first.',
  'inbox.checks-at-least_one': 'At least one more page is due.',
  'inbox.checks-at-least_other':
    'At least {{count}} more pages are due. They appear here as you check these, the oldest first.',
  'inbox.last-checked': 'Last checked on {{date}}',
  'inbox.edit': 'Edit',
  'away.plan': 'I am away',
  'away.title': 'While you are away',
  'away.until': 'Last day away',
  'away.until-hint': 'You count as away from now until the end of this day.',
  'away.past': 'That day has already passed.',
  'away.deputy': 'Who stands in',
  'away.nobody': 'Nobody in particular',
  'away.deputy-hint':
    'They get your messages, and see your work in their My work. They get none of your rights.',
  'away.no-deputy-hint': 'Your messages go to the others who can act.',
  'away.save': 'Save',
  'away.change': 'Change',
  'away.end': 'I am back',
  'away.me': 'You are away until {{date}}.',
  'away.me-with-deputy': 'You are away until {{date}}, and {{deputy}} stands in.',
  'away.standing-in': 'You stand in for {{name}} until {{date}}.',
} as const

export const AWAY_STRINGS = {
  'away.choice': '{{name}} (away until {{date}})',
  'away.person': '{{name}} is away until {{date}}.',
  'away.person-with-deputy': '{{name}} is away until {{date}}, and {{deputy}} stands in.',
} as const

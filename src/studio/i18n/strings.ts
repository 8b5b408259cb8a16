export const FAILURE_STRINGS = {
  failure: 'That did not go through. Check your connection and try again. ({{error}})',
} as const

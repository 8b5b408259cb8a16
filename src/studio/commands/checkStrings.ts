export const CHECK_STRINGS = {'check.still-correct': 'Still correct'} as const

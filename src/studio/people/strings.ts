export const PEOPLE_STRINGS = {
  'people.unknown': 'Unknown user',
  'people.guest': 'A guest',
  'people.unassigned': 'Unassigned',
  'people.assign-to-me': 'Assign to me',
  'people.assign-role-to-me': 'Assign to me as {{role}}',
  'people.failed': 'The members of the project could not be loaded. Trying again…',
} as const

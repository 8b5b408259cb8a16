export const DOOR_STRINGS = {
  'door.refused': 'Stopped by the workflow',
  'door.held-back': 'Documents in this release that their workflow holds back: {{count}}.',
  'door.explain': 'Show why',
  'door.overwrite': 'Overwrite…',
  'door.overwritten': 'It may now overwrite the live document. Try again.',
  'door.clear': 'Nothing holds this release back',
  'door.clear.message':
    'Every document in it has passed its workflow. If this page still counts errors for them, reload it.',
  'door.missing': 'Workflows are only partly enforced',
  'door.missing.message':
    "The plugin cannot guard this version of Studio in full. Studio's own buttons are still gated, but custom actions and Publish now are not. Ask a developer to update sanity-plugin-workflows.",
} as const

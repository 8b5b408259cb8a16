export const DOOR_STRINGS = {
  'door.refused': 'Stopped by the workflow',
  'door.held-back_one': 'One document in this release has not passed its workflow yet.',
  'door.held-back_other': '{{count}} documents in this release have not passed their workflow yet.',
  'door.explain': 'Show why',
  'door.overwrite': 'Overwrite…',
  'door.overwritten': 'This copy may now overwrite the live document. Try again.',
  'door.put-back': 'This puts back what was taken down',
  'door.put-back.confirm': 'Put it back',
  'door.clear': 'Nothing holds this release back',
  'door.clear.message':
    'Every document in it has passed its workflow. If this page still counts errors for them, reload it.',
} as const

export const LACKING_STRINGS = {
  'lacking.title': 'Some workflow features are off',
  'lacking.remedy':
    'Studio has changed since its workflow plugin was made. Ask a developer to update sanity-plugin-workflows and deploy Studio again, or to pin Studio to its last version at sanity.io/manage.',
  'lacking.door':
    "Workflows are only partly enforced. Studio's own Publish is still held back, but custom actions and other plugins may get past a gate or a lock.",
  'lacking.server-actions':
    'Workflows are only partly enforced: an edit made at the moment of publishing could go live with it. Ask a developer to remove __internal_serverDocumentActions from sanity.config.',
  'lacking.pane':
    'Documents do not show their workflow or its steps, and are not locked during review. What has not been approved still cannot be published.',
  'lacking.commands':
    'Nobody can move or approve a document in Studio. What has not been approved still cannot be published.',
  'lacking.releases':
    'Releases are not named in the Audit Trail, and there is no warning that a release would replace a page or put it back.',
  'lacking.tasks': 'New tasks may not show beside their document until Studio is reloaded.',
  'lacking.copying':
    "Copy document and Review changes may treat a document's status and trail as content.",
  'lacking.changes': '"What changed" is shown in a plainer way.',
  'lacking.previews': 'Documents and people are shown by name only, with no pictures.',
  'lacking.inputs': "A workflow's form has plain fields in place of its pickers.",
  'lacking.extras': 'The extra fields of an assignment are not shown in the panel.',
} as const

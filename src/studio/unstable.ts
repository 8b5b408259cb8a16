// Every Studio API that we use and that Sanity marks `@beta`, `@alpha` or `@internal`. They can
// change in any release, so the rest of the plugin imports them from here and nowhere else.
export {
  createPatchChannel,
  FormBuilder,
  getValueAtPath,
  isObjectInputProps,
  PatchEvent,
  Preview,
  removeMissingReferences,
  SANITY_VERSION,
  set,
  setAtPath,
  type StateTree,
  unset,
  useActiveReleases,
  useAddonDataset,
  useArchivedReleases,
  useDocumentStore,
  useDocumentVersions,
  useEditState,
  useFormState,
  useFormValue,
  useHistoryStore,
  usePerspective,
  UserAvatar,
  useSource,
  useUser,
  useWorkspace,
  validateDocument,
} from 'sanity'
export {CopyPasteContext, DocumentPaneContext, EventsContext} from 'sanity/_singletons'
export {usePaneRouter} from 'sanity/structure'

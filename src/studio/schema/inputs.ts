import type {
  ArrayOfPrimitivesInputProps,
  ObjectInputProps,
  PreviewProps,
  StringInputProps,
} from 'sanity'

import {deferred} from './deferred'

const load = (): Promise<typeof import('./authoring')> => import('./authoring')

/** The inputs of the plugin's types. They load together, when a form first needs one. */
export const inputs = {
  definition: deferred<ObjectInputProps>(async () => (await load()).DefinitionInput),
  documentType: deferred<StringInputProps>(async () => (await load()).DocumentTypeInput),
  fields: deferred<ArrayOfPrimitivesInputProps>(async () => (await load()).FieldsInput),
  roles: deferred<ArrayOfPrimitivesInputProps>(async () => (await load()).RolesInput),
  role: deferred<StringInputProps>(async () => (await load()).RoleInput),
  projectRoles: deferred<ArrayOfPrimitivesInputProps>(async () => (await load()).ProjectRolesInput),
  members: deferred<ArrayOfPrimitivesInputProps>(async () => (await load()).MembersInput),
  icon: deferred<StringInputProps>(async () => (await load()).IconInput),
  color: deferred<StringInputProps>(async () => (await load()).ColorInput),
  assignmentRole: deferred<StringInputProps>(async () => (await load()).AssignmentRoleInput),
  assignee: deferred<StringInputProps>(async () => (await load()).AssigneeInput),
  assignmentPreview: deferred<PreviewProps>(async () => (await load()).AssignmentPreview),
}

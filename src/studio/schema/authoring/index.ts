// One chunk for all of the schema's inputs.
export {AssigneeInput, AssignmentPreview, AssignmentRoleInput} from './assignmentInputs'
export {ColorInput} from './ColorInput'
export {DefinitionInput} from './DefinitionInput'
export {IconInput} from './IconInput'
export {
  DocumentTypeInput,
  FieldsInput,
  MembersInput,
  ProjectRolesInput,
  RoleInput,
  RolesInput,
} from './pickers'

export {PlacePreview} from './Summary'

// One chunk for all of the schema's inputs.
export {AssigneeInput, AssignmentPreview, AssignmentRoleInput} from './assignmentInputs'
export {ColorInput} from './ColorInput'
export {ConditionInput} from './condition/ConditionInput'
export {DefinitionInput} from './DefinitionInput'
export {DocumentTypesInput} from './types/DocumentTypesInput'
export {IconInput} from './IconInput'
export {
  FieldsInput,
  MembersInput,
  ProjectRolesInput,
  RoleInput,
  RolesInput,
  ToneInput,
} from './pickers'
export {PlacePreview} from './Summary'
export {TabbedInput} from './TabbedInput'
export {HolidaysInput, TimeZoneInput, WeekdaysInput, WorkingDaysInput} from './workingDays'

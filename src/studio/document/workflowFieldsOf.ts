import type {ObjectSchemaType} from 'sanity'

import {WORKFLOW_FIELDS} from '../../engine/document'
import {markOf} from '../live/scope'

/** The fields of a type that only a workflow command may write. Its own `assignments` is content. */
export function workflowFieldsOf({fields}: ObjectSchemaType): string[] {
  const hasOwnAssignments = fields.some(({name, type}) => name === 'assignments' && !markOf(type))
  return WORKFLOW_FIELDS.filter((name) => name !== 'assignments' || !hasOwnAssignments)
}

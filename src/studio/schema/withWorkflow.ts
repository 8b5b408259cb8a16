import type {DocumentDefinition, FieldDefinition, SchemaTypeDefinition} from 'sanity'

import {ATTENTION_FIELD, SIGNED_OFF_FIELD} from '../../engine/content/document'
import {canHaveWorkflow} from '../../engine/definition/vocabulary'
import {marked, markOf, MARKS} from '../workspace/scope'
import {namesFor, type NamingOptions} from './names'
import {hasInstalledGate, publishGate} from './publishGate'

/** Takes a Studio's types, and returns them changed. */
export type SchemaDecorator = (types: readonly SchemaTypeDefinition[]) => SchemaTypeDefinition[]

export interface WithWorkflowOptions extends NamingOptions {
  /** Types to leave alone. The plugin leaves them alone too. */
  exclude?: readonly string[]
  /** Declares `assignments`, and shows its pickers. Default: true. */
  injectAssignments?: boolean
}

/**
 * Declares the workflow's fields and its publish gate on document types, so that TypeGen, GraphQL
 * and `sanity documents validate` know of them. Studio looks and works the same without it.
 */
export function withWorkflow(options: WithWorkflowOptions = {}): SchemaDecorator {
  return (types) => types.map((type) => (isDocument(type) ? decorate(type, options) : type))
}

function isDocument(type: SchemaTypeDefinition): type is DocumentDefinition {
  return type.type === 'document' && canHaveWorkflow(type.name)
}

function decorate(type: DocumentDefinition, options: WithWorkflowOptions): DocumentDefinition {
  const has = (name: string): boolean => type.fields.some((field) => field.name === name)
  if (markOf(type) === MARKS.excluded) return type
  if (options.exclude?.includes(type.name)) return marked(type, MARKS.excluded)
  if (has('status') || has('statuses')) return type

  const {validation: own} = type
  return {
    ...type,
    fields: [...type.fields, ...workflowFields(options).filter(({name}) => !has(name))],
    validation: (rule, context) => [
      ...[(typeof own === 'function' ? own(rule, context) : own) || []].flat(),
      rule.custom(
        (value, validated) => hasInstalledGate(validated.type) || publishGate(value, validated),
      ),
    ],
  }
}

function workflowFields(options: WithWorkflowOptions): FieldDefinition[] {
  const {injectAssignments = true} = options
  const names = namesFor(options)
  const fields = [
    {name: 'status', type: 'string'},
    {name: 'statuses', type: 'array', of: [{type: names.entry}]},
    {name: 'pendingTransitionReason', type: 'string'},
    {name: ATTENTION_FIELD, type: 'boolean'},
    {name: SIGNED_OFF_FIELD, type: 'string'},
    ...(injectAssignments
      ? [{name: 'assignments', type: 'array', of: [{type: names.assignment}]}]
      : []),
  ]
  const mark = injectAssignments ? MARKS.declared : MARKS.declaredWithoutAssignments
  return fields.map((field) => marked({...field, hidden: true, readOnly: true}, mark))
}

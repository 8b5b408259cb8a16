import {
  defineField,
  defineType,
  type FieldDefinition,
  type ObjectDefinition,
  type SchemaTypeDefinition,
} from 'sanity'

import {VOCABULARIES} from '../../engine/vocabulary'
import {marked, MARKS} from '../live/scope'
import {deferred} from './deferred'
import {described} from './described'
import {inputs} from './inputs'
import {namesFor, type NamingOptions} from './names'

// The types of what a workflow keeps on a content document.

const USER = VOCABULARIES.namespaced.user
const SKIPPED_STAGE = 'workflow.skippedStage'
const OWED_TASK = 'workflow.owedTask'

function fields(type: 'string' | 'boolean', names: string): FieldDefinition[] {
  return names.split(' ').map((name) => ({name, type}))
}

function list(name: string, type: string): FieldDefinition {
  return defineField({name, type: 'array', of: [{type}]})
}

/** GraphQL cannot deploy an object that has no name of its own, so an entry's parts have one. */
export const entryPartTypes: SchemaTypeDefinition[] = [
  defineType({name: USER, type: 'object', fields: fields('string', 'userId')}),
  defineType({
    name: SKIPPED_STAGE,
    type: 'object',
    fields: [...fields('string', 'label condition'), list('unchanged', 'string')],
  }),
  defineType({name: OWED_TASK, type: 'object', fields: fields('string', 'assignee')}),
]

/** It has no rules: an editor cannot mend an entry, so none may keep a document from publishing. */
export function entryType(options?: NamingOptions): ObjectDefinition {
  return defineType({
    name: namesFor(options).entry,
    title: 'Trail entry',
    type: 'object',
    readOnly: true,
    fields: [
      ...fields('string', 'statusSlug statusLabel statusIcon completedAt'),
      defineField({name: 'completedBy', type: USER}),
      ...fields('string', 'reason event documentId workflowId stageKey fromSlug fromLabel fromKey'),
      ...fields('string', 'fingerprint note itemKey itemLabel assignee liveKey'),
      defineField({name: 'round', type: 'number'}),
      ...fields('boolean', 'signOff submits newRound admitted override'),
      list('skipped', SKIPPED_STAGE),
      list('tasks', OWED_TASK),
      list('digests', 'string'),
      list('liveDigests', 'string'),
    ],
    preview: {select: {title: 'statusLabel', subtitle: 'reason'}},
  })
}

export function assignmentType(options?: NamingOptions): ObjectDefinition {
  return defineType({
    name: namesFor(options).assignment,
    title: 'Assignment',
    type: 'object',
    fields: [
      described('assignment', {
        name: 'assignmentType',
        type: 'string',
        components: {input: inputs.assignmentRole},
      }),
      described('assignment', {
        name: 'userId',
        type: 'string',
        components: {input: inputs.assignee},
      }),
    ],
    preview: {select: {title: 'assignmentType', subtitle: 'userId'}},
    components: {preview: inputs.assignmentPreview},
  })
}

/** `reusableStatusTrackerField`, for a Studio that uses `namespaced: true`. */
export function generateStatusTrackerField(options?: NamingOptions): FieldDefinition<'array'> {
  const field = described('tracker', {
    name: 'statuses',
    type: 'array',
    of: [{type: namesFor(options).entry}],
    readOnly: true,
    components: {
      input: deferred<{value?: unknown}>(
        async () => (await import('../audit/HistoryInput')).default,
      ),
    },
  })
  return marked(field, MARKS.tracker)
}

/** One item of `assignments`: a role, and the person who has it. */
export const assignmentObject = assignmentType()

/** One entry of `statuses`, the trail. */
export const setStatusObject = entryType()

/** For a type with a `status` of its own: a `statuses` field that records each published change. */
export const reusableStatusTrackerField = generateStatusTrackerField()

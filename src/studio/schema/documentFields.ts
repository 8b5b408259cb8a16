import {
  defineField,
  defineType,
  type FieldDefinition,
  type ObjectDefinition,
  type SchemaTypeDefinition,
} from 'sanity'

import {VOCABULARIES} from '../../engine/definition/vocabulary'
import type {TrailEntry} from '../../engine/trail/entry'
import {marked, MARKS} from '../workspace/scope'
import {described} from './described'
import {deferred, input} from './inputs'
import {namesFor, type NamingOptions} from './names'

// The types of what a workflow keeps on a content document.

const USER = VOCABULARIES.namespaced.user
const SKIPPED_STAGE = 'workflow.skippedStage'
const ATTACHMENT = 'workflow.attachment'
const EARLIER = 'workflow.earlier'
const OWED_TASK = 'workflow.owedTask'

/** The types of an entry's fields. A list is written as `[its items' type]`. */
const ENTRY_TYPES: Record<Exclude<keyof TrailEntry, '_key'>, string | [string]> = {
  ...all('string', ['statusSlug', 'statusLabel', 'statusIcon', 'completedAt']),
  completedBy: USER,
  ...all('string', ['reason', 'event', 'documentId', 'workflowId', 'stageKey']),
  ...all('string', ['fromSlug', 'fromLabel', 'fromKey', 'fingerprint', 'note']),
  ...all('string', [
    'itemKey',
    'itemLabel',
    'assignee',
    'liveKey',
    'liveWhole',
    'submitted',
    'judgedId',
    'revision',
    'whole',
    'carries',
    'guestName',
    'guestId',
    'commentsAre',
    'onBehalfOf',
    'sentWith',
    'deadline',
  ]),
  ...all('number', ['round', 'openThreads']),
  ...all('boolean', [
    'signOff',
    'submits',
    'newRound',
    'admitted',
    'override',
    'takesDown',
    'answersRequest',
    'recorded',
    'byLink',
    'byRobot',
  ]),
  attachment: ATTACHMENT,
  earlier: EARLIER,
  skipped: [SKIPPED_STAGE],
  tasks: [OWED_TASK],
  digests: ['string'],
  ignored: ['string'],
  roles: ['string'],
  liveDigests: ['string'],
}

function all<Name extends string>(type: string, names: readonly Name[]): Record<Name, string>
function all(type: string, names: readonly string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, type]))
}

function fields(types: Record<string, string | [string]>): FieldDefinition[] {
  return Object.entries(types).map(([name, type]) =>
    typeof type === 'string'
      ? {name, type}
      : defineField({name, type: 'array', of: [{type: type[0]}]}),
  )
}

/** GraphQL cannot deploy an object that has no name of its own, so an entry's parts have one. */
export const entryPartTypes: SchemaTypeDefinition[] = [
  defineType({name: USER, type: 'object', fields: fields({userId: 'string'})}),
  defineType({
    name: SKIPPED_STAGE,
    type: 'object',
    fields: fields({label: 'string', condition: 'string', unchanged: ['string']}),
  }),
  defineType({
    name: EARLIER,
    type: 'object',
    fields: fields({
      ...all('string', ['link', 'liveKey', 'liveWhole', 'deadline']),
      unpublished: ['string'],
      liveDigests: ['string'],
    }),
  }),
  defineType({name: ATTACHMENT, type: 'object', fields: fields({url: 'string', name: 'string'})}),
  defineType({
    name: OWED_TASK,
    type: 'object',
    fields: fields({assignee: 'string', unassigned: 'boolean'}),
  }),
]

/** It has no rules: an editor cannot mend an entry, so none may keep a document from publishing. */
export function entryType(options?: NamingOptions): ObjectDefinition {
  return defineType({
    name: namesFor(options).entry,
    title: 'Trail entry',
    type: 'object',
    readOnly: true,
    fields: fields(ENTRY_TYPES),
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
        title: 'Role',
        type: 'string',
        components: {input: input('AssignmentRoleInput')},
      }),
      described('assignment', {
        name: 'userId',
        title: 'Person',
        type: 'string',
        components: {input: input('AssigneeInput')},
      }),
    ],
    preview: {select: {title: 'assignmentType', subtitle: 'userId'}},
    components: {preview: input('AssignmentPreview')},
  })
}

/** `reusableStatusTrackerField`, for a Studio that uses `namespaced: true`. */
export function generateStatusTrackerField(options?: NamingOptions): FieldDefinition<'array'> {
  const field = described('tracker', {
    name: 'statuses',
    title: 'Status history',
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

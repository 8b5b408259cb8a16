import {getPublishedId} from '@sanity/client/csm'

import {isRecord, type Unchecked} from '../json'
import {idOfAddress} from './address'
import {checkWorkflow} from './checkWorkflow'
import {FieldReader} from './FieldReader'
import {
  type Field,
  type Fields,
  OFF_RAMP_TABLE,
  type Parsed,
  ROLE_TABLE,
  STAGE_TABLE,
  TASK_TABLE,
  WORKFLOW_TABLE,
} from './fields'
import {LIMITS} from './limits'
import {nearMisses} from './nearMisses'
import {type Problem, problem} from './problem'
import {readWorkingDays} from './readWorkingDays'
import {isSameRole} from './roleName'
import {VOCABULARIES} from './vocabulary'
import type {Named, OffRamp, Role, Stage, TaskTemplate, Workflow} from './workflow'

export interface ParsedDefinition {
  /** Null when a problem is fatal. */
  readonly workflow: Workflow | null
  readonly problems: readonly Problem[]
  /** Known even when the rest cannot be read, so that a broken definition blocks the right types. */
  readonly types: readonly string[]
  /** As it is stored. `types` has the additional ones too. */
  readonly documentType: string
  readonly title: string
  /** What was read. */
  readonly stored: Unchecked
}

/** Reads a stored definition, in either vocabulary. It never throws: faults come as `problems`. */
export function parseDefinition(stored: unknown): ParsedDefinition {
  if (!isRecord(stored)) {
    return {
      workflow: null,
      problems: [problem('not-object', [], {})],
      types: [],
      documentType: '',
      title: '',
      stored: {},
    }
  }
  const problems: Problem[] = []
  const read = new FieldReader(stored, [], problems)
  const documentType = read.require('documentType', read.text('documentType'))
  const types = [...new Set([documentType, ...read.texts('additionalTypes')])].filter(Boolean)
  const title = read.text('title') ?? read.text('slug') ?? documentType
  const [first, ...rest] = read.objects('stages', LIMITS.stages).map(readStage)
  const fields = {
    id: getPublishedId(read.text('_id') ?? read.text('slug') ?? documentType),
    title,
    documentType,
    types,
    isShared: types.length > 1,
    vocabulary: stored._type === VOCABULARIES.namespaced.definition ? 'namespaced' : 'plain',
    createdAt: read.text('_createdAt'),
    updatedAt: read.text('_updatedAt'),
    ...readTable(read, WORKFLOW_TABLE),
    roles: read.objects('roles', LIMITS.roles).map(readRole),
    offRamps: read.objects('offRamps', LIMITS.offRamps).map(readOffRamp),
  } as const
  if (!first) {
    read.require('stages', undefined)
    return {workflow: null, problems, types, documentType, title, stored}
  }

  const workflow: Workflow = {...fields, stages: [first, ...rest]}
  problems.push(...checkWorkflow(workflow))
  const usable = problems.every(({fatal}) => !fatal)
  return {workflow: usable ? workflow : null, problems, types, documentType, title, stored}
}

/** The slug is what documents store, so it is never guessed. A label falls back to it. */
function readName(read: FieldReader): Named {
  const slug = read.require('slug', read.text('slug'))
  return {slug, label: read.text('label') ?? slug}
}

function readPlace(read: FieldReader): Named & {key: string} {
  const name = readName(read)
  return {...name, key: read.text('_key') ?? name.slug}
}

export function readRole(read: FieldReader): Role {
  return {...readName(read), ...readTable(read, ROLE_TABLE)}
}

function readStage(read: FieldReader, index: number): Stage {
  const place = readPlace(read)
  const fields = readTable(read, STAGE_TABLE)
  const roles = fields.approverRoles.filter(
    (slug, at, all) => all.findIndex((other) => isSameRole(other, slug)) === at,
  )
  return {
    kind: 'stage',
    index,
    ...place,
    ...fields,
    ...(fields.approvalFromEach && {
      approverRoles: roles,
      requiredApprovals: Math.max(fields.requiredApprovals, roles.length),
    }),
    tasks: read.objects('taskTemplates', LIMITS.taskTemplates).map(readTaskTemplate),
  }
}

function readOffRamp(read: FieldReader): OffRamp {
  return {kind: 'offRamp', ...readPlace(read), ...readTable(read, OFF_RAMP_TABLE)}
}

function readTaskTemplate(read: FieldReader): TaskTemplate {
  const fields = readTable(read, TASK_TABLE)
  const title = read.require('title', fields.title)
  // Not the position: reordering must not hand one task's tick to another.
  return {...fields, title, key: read.text('_key') ?? title}
}

function readGuest(read: FieldReader): Role['guests'] {
  const email = read.require('email', read.text('email'))
  return email ? [{id: idOfAddress('guest', email), name: read.text('name') ?? email, email}] : []
}

/** The form leaves an empty object behind, which names nobody. */
function readAttribute(role: FieldReader, name: string): Role['attribute'] {
  const read = new FieldReader(
    isRecord(role.fields[name]) ? role.fields[name] : {},
    role.at(name),
    role.problems,
  )
  const [key, value] = [read.text('key'), read.text('value')]
  return key || value
    ? {key: read.require('key', key), value: read.require('value', value)}
    : undefined
}

/** Reads the rows of a table that are not read by hand. */
function readTable<Table extends Fields>(read: FieldReader, table: Table): Parsed<Table>
function readTable(read: FieldReader, table: Fields): Unchecked {
  read.problems.push(...nearMisses(read.fields, table, read.path))
  const rows = Object.entries(table).filter(([, {kind}]) => !BY_HAND.includes(kind))
  return Object.fromEntries(
    rows.map(([name, field]) => [name, readField(read, field.stored ?? name, field)]),
  )
}

const BY_HAND: readonly Field['kind'][] = [
  'name',
  'slug',
  'note',
  'documentType',
  'additionalTypes',
  'items',
]

function readField(read: FieldReader, name: string, {kind, fallback}: Field): unknown {
  if (kind === 'flag') return read.flag(name, fallback)
  if (kind === 'color') return read.color(name)
  if (kind === 'tone') return read.text(name) === 'critical' ? 'critical' : 'caution'
  if (kind === 'number') return read.number(name) ?? 0
  if (kind === 'count') return read.count(name, LIMITS.requiredApprovals) ?? 0
  if (kind === 'days') return read.count(name, LIMITS.dueInDays)
  if (kind === 'guests') return read.objects(name, LIMITS.guests).flatMap(readGuest)
  if (kind === 'attribute') return readAttribute(read, name)
  if (kind === 'workingDays') return readWorkingDays(read, name)
  if (kind === 'blocks') return read.blocks(name)
  if (['text', 'condition', 'icon', 'role'].includes(kind)) return read.text(name)
  return read.texts(name)
}

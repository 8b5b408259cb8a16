import {publishedIdOf} from '../document'
import {isRecord, type Unchecked} from '../json'
import {LIMITS} from '../limits'
import {VOCABULARIES} from '../vocabulary'
import {checkWorkflow} from './checkWorkflow'
import {FieldReader} from './FieldReader'
import {type Problem, problem} from './problem'
import type {OffRamp, PlaceFields, Role, Stage, TaskTemplate, Workflow} from './workflow'

export interface ParsedDefinition {
  /** Null when a problem is fatal. */
  readonly workflow: Workflow | null
  readonly problems: readonly Problem[]
  /** Known even when the rest cannot be read, so that a broken definition blocks the right type. */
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
      documentType: '',
      title: '',
      stored: {},
    }
  }
  const problems: Problem[] = []
  const read = new FieldReader(stored, [], problems)
  const documentType = read.require('documentType', read.text('documentType'))
  const title = read.text('title') ?? read.text('slug') ?? documentType
  const [first, ...rest] = read.objects('stages', LIMITS.stages).map(readStage)
  const fields = {
    id: publishedIdOf(read.text('_id') ?? read.text('slug') ?? documentType),
    title,
    documentType,
    vocabulary: stored._type === VOCABULARIES.namespaced.definition ? 'namespaced' : 'plain',
    createdAt: read.text('_createdAt'),
    updatedAt: read.text('_updatedAt'),
    forwardOnly: read.flag('forwardOnly'),
    reviewEdits: read.flag('reviewEdits'),
    ignoreFields: read.texts('ignoreFields'),
    filter: read.text('filter'),
    priority: read.number('priority') ?? 0,
    roles: read.objects('roles', LIMITS.roles).map(readRole),
    offRamps: read.objects('offRamps', LIMITS.offRamps).map(readOffRamp),
  } as const
  if (!first) {
    read.require('stages', undefined)
    return {workflow: null, problems, documentType, title, stored}
  }

  const workflow: Workflow = {...fields, stages: [first, ...rest]}
  problems.push(...checkWorkflow(workflow))
  const usable = problems.every(({fatal}) => !fatal)
  return {workflow: usable ? workflow : null, problems, documentType, title, stored}
}

/** The slug is what documents store, so it is never guessed. A label falls back to it. */
function readName(read: FieldReader): {slug: string; label: string} {
  const slug = read.require('slug', read.text('slug'))
  return {slug, label: read.text('label') ?? slug}
}

export function readRole(read: FieldReader): Role {
  return {
    ...readName(read),
    projectRoles: read.texts('projectRoles'),
    members: read.texts('members'),
  }
}

function readPlace(read: FieldReader): PlaceFields {
  const name = readName(read)
  return {
    ...name,
    key: read.text('_key') ?? name.slug,
    icon: read.text('icon'),
    guidance: read.blocks('stageCriteria'),
    publishable: read.flag('enablePublishing'),
    allowedRoles: read.texts('allowedRoles'),
    notifies: read.flag('enableNotifications', true),
    notifyRoles: read.texts('notifyUserTypes'),
  }
}

function readStage(read: FieldReader, index: number): Stage {
  return {
    ...readPlace(read),
    kind: 'stage',
    index,
    color: read.color('color'),
    dueInDays: read.count('dueInDays', LIMITS.dueInDays),
    requireValid: read.flag('requireValid'),
    tasks: read.objects('taskTemplates', LIMITS.taskTemplates).map(readTaskTemplate),
    gated: read.flag('enableCompletionGating'),
    overrideRoles: read.texts('gatingOverrideRoles'),
    requiredApprovals: read.count('requiredApprovals', LIMITS.requiredApprovals) ?? 0,
    approverRoles: read.texts('approverRoles'),
    allowSelfApproval: read.flag('allowSelfApproval'),
    allowLaterEdits: read.flag('allowLaterEdits'),
    lockEditing: read.flag('lockEditing'),
    editorRoles: read.texts('editorRoles'),
    condition: read.text('condition'),
    onlyWhenChanged: read.texts('onlyWhenChanged'),
  }
}

function readOffRamp(read: FieldReader): OffRamp {
  return {
    ...readPlace(read),
    kind: 'offRamp',
    tone: read.text('tone') === 'critical' ? 'critical' : 'caution',
    unpublishOnEntry: read.flag('unpublishOnEntry'),
  }
}

function readTaskTemplate(read: FieldReader): TaskTemplate {
  const title = read.require('title', read.text('title'))
  return {
    // Not the position: reordering must not hand one task's tick to another.
    key: read.text('_key') ?? title,
    title,
    description: read.blocks('description'),
    assigneeRole: read.text('assigneeRole'),
    dueInDays: read.count('dueInDays', LIMITS.dueInDays),
    required: read.flag('required', true),
  }
}

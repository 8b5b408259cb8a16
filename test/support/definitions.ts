import type {Unchecked} from '../../src/engine/json'
import {starterNamed} from '../../src/studio/schema/authoring/starters'

export interface StoredDefinition {
  _id: string
  _type: string
  [field: string]: unknown
}

function named(_type: string, slug: string, fields: Unchecked): Unchecked {
  const label = slug.charAt(0).toUpperCase() + slug.slice(1)
  return {_type, _key: `${slug}-key`, label, slug: {_type: 'slug', current: slug}, ...fields}
}

export function stage(slug: string, fields: Unchecked = {}): Unchecked {
  return named('workflowStage', slug, fields)
}

export function publishable(slug: string, fields: Unchecked = {}): Unchecked {
  return stage(slug, {enablePublishing: true, ...fields})
}

export function offRamp(slug: string, fields: Unchecked = {}): Unchecked {
  return named('workflowOffRamp', slug, fields)
}

export function role(slug: string, fields: Unchecked = {}): Unchecked {
  return named('workflowRole', slug, fields)
}

/** A task template whose key is its title in lower case. */
export function task(title: string, fields: Unchecked = {}): Unchecked {
  return {_type: 'taskTemplate', _key: title.toLowerCase(), title, ...fields}
}

/** The fields of a stage that cannot be left forward until these tasks are done. */
export function gatedBy(...taskTemplates: Unchecked[]): Unchecked {
  return {enableCompletionGating: true, taskTemplates}
}

/** A stored definition for articles: draft, review and approved, unless `fields` say otherwise. */
export function definition(fields: Unchecked = {}): StoredDefinition {
  return {
    _id: 'newsroom',
    _type: 'workflowDefinition',
    title: 'Newsroom',
    slug: {_type: 'slug', current: 'newsroom'},
    documentType: 'article',
    roles: [
      role('writer', {projectRoles: ['contributor']}),
      role('editor', {projectRoles: ['editor']}),
      role('chief', {projectRoles: ['administrator']}),
      role('lawyer', {members: ['plena']}),
    ],
    stages: [stage('draft'), stage('review'), publishable('approved')],
    offRamps: [offRamp('spiked')],
    ...fields,
  }
}

/** The usual definition, with more fields on its review stage. */
export function withReview(review: Unchecked, fields: Unchecked = {}): StoredDefinition {
  const stages = [stage('draft'), stage('review', review), publishable('approved')]
  return definition({stages, ...fields})
}

/** The usual definition, with a legal stage before its review stage. */
export function withLegal(
  legal: Unchecked,
  review: Unchecked = {},
  fields: Unchecked = {},
): StoredDefinition {
  const stages = [
    stage('draft'),
    stage('legal', legal),
    stage('review', review),
    publishable('approved'),
  ]
  return definition({stages, ...fields})
}

/** A starter as it is shipped, for articles. */
export function starter(name: 'simple' | 'newsroom', fields: Unchecked = {}): StoredDefinition {
  return {
    _id: name,
    _type: 'workflowDefinition',
    ...starterNamed(name, {}),
    documentType: 'article',
    ...fields,
  }
}

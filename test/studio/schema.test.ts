import {createSchema, defineType} from 'sanity'
import {parseDefinition} from 'sanity-plugin-workflows/engine'
import {
  generateStatusType,
  generateTaskTemplateObject,
  generateWorkflowStageObject,
  withWorkflow,
} from 'sanity-plugin-workflows/schema'
import {expect, test} from 'vitest'

import {positionOf} from '../../src/engine/trail/position'
import {readTrail} from '../../src/engine/trail/trail'
import {starterNamed, STARTERS} from '../../src/studio/schema/authoring/starters'
import {tidy} from '../../src/studio/schema/authoring/tidy'
import {schemaTypesFor} from '../../src/studio/schema/schemaTypes'

const documentWith = (name: string, ...fields: string[]) =>
  defineType({
    name,
    type: 'document',
    fields: fields.map((field) => ({name: field, type: 'string'})),
  })
const fieldsOf = (type) => type.fields.map(({name}) => name)

test("withWorkflow declares the workflow's fields, once", () => {
  const once = withWorkflow()([documentWith('article', 'title')])
  expect(fieldsOf(once[0])).toEqual([
    'title',
    'status',
    'statuses',
    'pendingTransitionReason',
    'workflowNeedsAttention',
    'workflowSignedOffAt',
    'assignments',
  ])
  expect(withWorkflow()(once)[0]).toBe(once[0])
})

test('a new document gets no status, because a stored one says that its workflow has begun', () => {
  const [{fields}] = withWorkflow()([documentWith('article', 'title')])
  expect(fields.filter((field) => 'initialValue' in field)).toEqual([])

  const {workflow} = parseDefinition({...starterNamed('simple', {}), documentType: 'article'})
  const trail = readTrail({_id: 'drafts.new', _type: 'article'})
  const positionAt = (status?: string) => positionOf(workflow, status, trail)
  expect(positionAt()).toMatchObject({state: 'unstarted', place: {slug: 'draft'}})
  expect(positionAt('draft').state).toBe('placed')
  // The first stage of another of the type's workflows, which a filter may yet choose.
  expect(positionAt('pitch').state).toBe('stranded')
})

test('withWorkflow leaves alone what must not get its fields', () => {
  const types = [
    documentWith('own', 'status'),
    documentWith('excluded', 'title'),
    documentWith('workflowsConfig', 'title'),
    documentWith('sanity.imageAsset', 'title'),
    defineType({name: 'seo', type: 'object', fields: [{name: 'title', type: 'string'}]}),
  ]
  const decorated = withWorkflow()(withWorkflow({exclude: ['excluded']})(types))
  expect(decorated.map(fieldsOf)).toEqual(types.map(fieldsOf))
})

test('a type keeps its own assignments, and injectAssignments: false declares none', () => {
  expect(
    withWorkflow()([documentWith('a', 'assignments')])[0].fields.filter(
      ({name}) => name === 'assignments',
    ),
  ).toEqual([{name: 'assignments', type: 'string'}])
  expect(
    fieldsOf(withWorkflow({injectAssignments: false})([documentWith('a', 'title')])[0]),
  ).not.toContain('assignments')
})

test.each([false, true])('the schema compiles without a problem (namespaced: %s)', (namespaced) => {
  const types = [
    ...schemaTypesFor({namespaced}),
    generateStatusType(),
    ...withWorkflow({namespaced})([documentWith('article', 'title')]),
  ]
  const schema = createSchema({name: 'test', types})
  expect(schema._validation).toEqual([])
  expect(['user', 'color', 'assignment'].filter((name) => schema.has(name))).toEqual(
    namespaced ? [] : ['assignment'],
  )
})

test('the generators take fixed choices', () => {
  const list = [{title: 'Desk', value: 'desk'}]
  const optionsOf = (type, name) => type.fields.find((field) => field.name === name).options
  expect(
    optionsOf(generateWorkflowStageObject({notifyUserTypesOptions: list}), 'notifyUserTypes'),
  ).toEqual({list})
  expect(
    optionsOf(generateTaskTemplateObject({assignmentTypeOptions: list}), 'assigneeRole'),
  ).toEqual({list})
  expect(fieldsOf(generateStatusType())).toEqual([
    'label',
    'slug',
    'enableNotifications',
    'notifyUserTypes',
    'completionCriteria',
  ])
})

test('a stage shows the fields that its choices make relevant, and any that holds a value', () => {
  const {fields} = generateWorkflowStageObject()
  const hiddenIn = (parent: object, first: object = {_key: 'first'}) =>
    fields
      .filter(({hidden}) => hidden?.({parent, document: {stages: [first]}}))
      .map(({name}) => name)
  const bare = hiddenIn({})
  const revealedBy = (stage: object) => bare.filter((name) => !hiddenIn(stage).includes(name))

  expect(bare).toEqual([
    'autoPublish',
    'enableCompletionGating',
    'gatingOverrideRoles',
    'approvalFromEach',
    'editorRoles',
    'allowSelfApproval',
    'allowLaterEdits',
  ])
  expect(revealedBy({taskTemplates: [], requiredApprovals: 0, lockEditing: false})).toEqual([])
  expect(revealedBy({taskTemplates: [{}]})).toEqual(['enableCompletionGating'])
  expect(revealedBy({requiredApprovals: 1})).toEqual(['allowSelfApproval', 'allowLaterEdits'])
  expect(hiddenIn({enableNotifications: false})).toContain('notifyUserTypes')
  expect(hiddenIn({enablePublishing: true})).toContain('condition')
  expect(hiddenIn({_key: 'first'})).toContain('onlyWhenChanged')
  for (const name of [...bare, 'condition']) {
    expect(hiddenIn({_key: 'first', [name]: ['set']})).not.toContain(name)
  }
})

test.each(STARTERS)('the %s starter lacks only its document type', (starter) => {
  expect(parseDefinition({...starterNamed(starter, {}), documentType: 'article'}).problems).toEqual(
    [],
  )
})

test('tidying an import changes its shapes, and not its meaning', () => {
  const type = createSchema({name: 'test', types: schemaTypesFor({})}).get('workflowDefinition')
  const imported = {
    _id: 'desk',
    documentType: 'article',
    reviewEdits: 'TRUE',
    priority: '3',
    filter: null,
    workingDays: {timeZone: 'Europe/Oslo', weekdays: 'Mon-Wed', holidays: '17 May 2027'},
    roles: [{slug: 'editor', projectRoles: 'editor, administrator'}],
    stages: [
      {
        slug: 'draft',
        color: {hex: '#abc'},
        taskTemplates: [{title: 'Pitch', required: 'no', description: 'Briefly'}],
      },
      {
        _type: 'workflow.stage',
        _key: 'k',
        slug: {current: 'done'},
        enablePublishing: 1,
        allowedRoles: [{current: 'editor'}],
      },
    ],
  }
  const tidied = tidy(imported, type)
  expect(tidied).toMatchObject({
    reviewEdits: true,
    priority: 3,
    workingDays: {weekdays: ['mon', 'tue', 'wed'], holidays: ['2027-05-17']},
    roles: [{projectRoles: ['editor', 'administrator']}],
  })
  expect(parseDefinition(tidied).workflow).toEqual(parseDefinition(imported).workflow)
  expect(parseDefinition(imported).workflow).not.toBeNull()
  expect(tidy(tidied, type)).toEqual(tidied)
})

test.each([
  ['Fact check, again!', 'fact-check-again'],
  ['Révision légale', 'revision-legale'],
  ['法務レビュー', '法務レビュー'],
])('a stage that is called %s gets the slug %s', (label, slug) => {
  const {options} = generateWorkflowStageObject().fields.find(({name}) => name === 'slug')
  expect(options.slugify(label)).toBe(slug)
})

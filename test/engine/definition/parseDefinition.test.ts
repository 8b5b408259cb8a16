import {describe, expect, test} from 'vitest'

import {parseDefinition} from '../../../src/engine/definition/parseDefinition'
import type {Unchecked} from '../../../src/engine/json'
import {
  definition,
  offRamp,
  publishable,
  role,
  stage,
  task,
  withReview,
} from '../../support/definitions'

const reviewOf = (fields: Unchecked) => parseDefinition(withReview(fields)).workflow?.stages[1]
const many = (length: number, make: (name: string) => Unchecked): Unchecked[] =>
  Array.from({length}, (_, at) => make(`item${at}`))

describe('an imported definition works as meant', () => {
  test('with nothing but a type and slugs', () => {
    const {workflow} = parseDefinition({
      documentType: 'article',
      stages: [{slug: 'draft'}, {slug: 'done', taskTemplates: [{title: 'Check'}]}],
    })
    expect(workflow).toMatchObject({
      title: 'article',
      forwardOnly: false,
      reviewEdits: false,
      stages: [
        {
          key: 'draft',
          label: 'draft',
          publishable: false,
          gated: false,
          notifies: true,
          requiredApprovals: 0,
        },
        {tasks: [{key: 'Check', required: true}]},
      ],
    })
  })

  test('with nulls where fields were left out', () => {
    const fields = [
      'label',
      '_key',
      'icon',
      'color',
      'taskTemplates',
      'allowedRoles',
      'requiredApprovals',
      'condition',
      'enablePublishing',
      'stageCriteria',
    ]
    expect(reviewOf(Object.fromEntries(fields.map((name) => [name, null])))).toMatchObject({
      label: 'review',
      tasks: [],
      allowedRoles: [],
      publishable: false,
      condition: undefined,
    })
  })

  test.each([
    ['true', true],
    [' TRUE ', true],
    ['yes', true],
    [1, true],
    ['false', false],
    ['No', false],
    ['0', false],
    ['', false],
  ])('with %j for a switch', (enablePublishing, meant) => {
    expect(reviewOf({enablePublishing})?.publishable).toBe(meant)
  })

  test('with numbers as text, and lists as text or slugs', () => {
    expect(
      reviewOf({
        requiredApprovals: ' 2 ',
        dueInDays: '0',
        allowedRoles: 'editor, chief',
        approverRoles: [{current: 'lawyer'}],
      }),
    ).toMatchObject({
      requiredApprovals: 2,
      dueInDays: 0,
      allowedRoles: ['editor', 'chief'],
      approverRoles: ['lawyer'],
    })
  })

  test.each([['#22AAFF'], [{hex: '#22AAFF', alpha: 1}], ['2AF']])(
    'with %j for a colour',
    (color) => {
      expect(reviewOf({color})?.color).toBe('#22AAFF')
    },
  )

  test('with guidance as plain text, or left blank', () => {
    expect(reviewOf({stageCriteria: 'Read it'})?.guidance).toMatchObject([
      {children: [{text: 'Read it'}]},
    ])
    expect(reviewOf({stageCriteria: [{_type: 'block', children: [{text: ''}]}]})?.guidance).toEqual(
      [],
    )
  })

  test('in either vocabulary, or a mix', () => {
    const plain = parseDefinition(definition())
    const mixed = parseDefinition(
      withReview({_type: 'workflow.stage'}, {_type: 'workflow.definition'}),
    )
    expect(plain).toMatchObject({problems: [], workflow: {vocabulary: 'plain'}})
    expect(mixed.workflow).toEqual({...plain.workflow, vocabulary: 'namespaced'})
  })

  test('at the limits', () => {
    const stages = [...many(49, stage), publishable('last', {taskTemplates: many(50, task)})]
    const offRamps = many(20, (name) => offRamp(`off-${name}`))
    expect(parseDefinition(definition({stages, offRamps, roles: many(50, role)})).problems).toEqual(
      [],
    )
  })
})

test.each([
  ['documentType is missing', definition({documentType: null})],
  [
    'documentType "workflowsConfig" cannot have a workflow',
    definition({documentType: 'workflowsConfig'}),
  ],
  ['stages is missing', definition({stages: []})],
  ['stages must be a list', definition({stages: 'draft'})],
  ['offRamps[0] must be an object', definition({offRamps: [null]})],
  ['stages[1].slug is missing', withReview({slug: {_type: 'slug'}})],
  ['stages[1].slug "draft" is used more than once', withReview({slug: 'draft'})],
  ['stages[1]._key "draft-key" is used more than once', withReview({_key: 'draft-key'})],
  ['offRamps[0].slug "review" is used more than once', definition({offRamps: [offRamp('review')]})],
  [
    'roles[1].slug "copychief" is used more than once',
    definition({roles: [role('copy-chief'), role('Copy_Chief')]}),
  ],
  [
    'stages[1].enableCompletionGating must be true or false, not "maybe"',
    withReview({enableCompletionGating: 'maybe'}),
  ],
  [
    'stages[1].requiredApprovals must be a number, not "two"',
    withReview({requiredApprovals: 'two'}),
  ],
  [
    'stages[1].requiredApprovals must be a whole number from 0 to 100, not -1',
    withReview({requiredApprovals: -1}),
  ],
  [
    'stages[1].requiredApprovals must be a whole number from 0 to 100, not 1.5',
    withReview({requiredApprovals: 1.5}),
  ],
  ['stages[1].taskTemplates[0].title is missing', withReview({taskTemplates: [{_key: 'a'}]})],
  ['stages[1].allowedRoles must be text', withReview({allowedRoles: {editor: true}})],
  [
    'stages[0].enablePublishing cannot be on in the first stage while edits need review',
    definition({reviewEdits: true, stages: [publishable('a'), stage('b')]}),
  ],
  ['stages has 51 items, and the limit is 50', definition({stages: many(51, publishable)})],
  ['offRamps has 21 items, and the limit is 20', definition({offRamps: many(21, offRamp)})],
  ['roles has 51 items, and the limit is 50', definition({roles: many(51, role)})],
  [
    'stages[1].taskTemplates has 51 items, and the limit is 50',
    withReview({taskTemplates: many(51, task)}),
  ],
  ['the definition must be an object', null],
])('a definition cannot be used when %s', (message, stored) => {
  expect(parseDefinition(stored)).toMatchObject({
    workflow: null,
    problems: [{message, fatal: true}],
  })
})

test.each([[null], [''], [' '], [{_type: 'slug'}], [{current: ''}]])(
  'a role list that holds only %j does not come to mean anyone',
  (blank) => {
    expect(parseDefinition(withReview({allowedRoles: [blank]}))).toMatchObject({
      workflow: null,
      problems: [{message: 'stages[1].allowedRoles[0] is missing'}],
    })
  },
)

test.each([
  ['unknown-role', withReview({approverRoles: ['author']})],
  ['not-color', withReview({color: 'red; background: url(x)'})],
  ['too-few', definition({roles: []})],
  ['no-publishable-stage', definition({stages: [stage('a'), stage('b')]})],
  ['unskippable', definition({stages: [stage('a'), publishable('b', {condition: 'risky'})]})],
])('I am warned of %s, and the workflow still runs', (code, stored) => {
  expect(parseDefinition(stored)).toMatchObject({
    workflow: {id: 'newsroom'},
    problems: [{code, fatal: false}],
  })
})

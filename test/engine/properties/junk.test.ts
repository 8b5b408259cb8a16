import fc from 'fast-check'
import {expect, test} from 'vitest'

import {parseDefinition} from '../../../src/engine/definition/parseDefinition'
import {liveChangeOf} from '../../../src/engine/content/liveChanges'
import {definition, gatedBy, publishable, stage, task, withReview} from '../../support/definitions'
import {ada} from '../../support/people'
import {Scenario} from '../scenario'
import {commands} from './journeys'

const junk = fc.oneof(
  fc.jsonValue({maxDepth: 2}),
  fc.constantFrom('', 'toString', '__proto__', [null], {}),
)
const withJunkIn = (fields: string[]): fc.Arbitrary<Record<string, unknown>> =>
  fc.dictionary(fc.constantFrom(...fields), junk, {maxKeys: 3})

const guarded = definition({
  stages: [
    stage('0'),
    stage('1', {requiredApprovals: 2, ...gatedBy(task('Check'))}),
    publishable('2'),
  ],
})

test('no junk in a document crashes a command or lets one person get it published', () => {
  const ENTRY_FIELDS = [
    '_key',
    'completedBy',
    'fingerprint',
    'signOff',
    'skipped',
    'tasks',
    'stageKey',
    'fromSlug',
    'documentId',
    'workflowId',
    'liveDigests',
    'digests',
    'round',
    'newRound',
    'event',
  ]
  const entry = fc
    .tuple(
      fc.constantFrom('0', '1', '2'),
      fc.constantFrom('approve', 'move', 'tick', 'requestChanges'),
      withJunkIn(ENTRY_FIELDS),
    )
    .map(([statusSlug, event, fields]) => ({statusSlug, event, ...fields}))
  const documents = fc.record({
    // A bare `2` would be an older document that really is approved.
    status: fc.oneof(junk, fc.constantFrom('0', '1')).filter((status) => status !== '2'),
    statuses: fc.oneof(junk, fc.array(fc.oneof(junk, entry))),
    assignments: fc.oneof(junk, fc.array(withJunkIn(['assignmentType', 'userId', '_type']))),
    pendingTransitionReason: junk,
  })
  let accepted = 0
  const property = fc.property(documents, fc.array(commands), (fields, sequence) => {
    const story = new Scenario(guarded, fields)
    story.live = {...story.document, _id: 'story'}
    expect(story.whyNotPublish).not.toEqual([])
    for (const command of sequence) {
      if (story.attempt(ada, command).ok) accepted += 1
      expect(story.closeTasks().whyNotPublish).not.toEqual([])
      expect(story.stepFor(ada)).toBeDefined()
      expect(liveChangeOf(story.situation)).toBeUndefined()
    }
  })
  fc.assert(property, {seed: 3, numRuns: 400})
  expect(accepted).toBeGreaterThan(100)
})

test('a definition with junk in it either runs or names a field at fault', () => {
  const definitions = fc
    .tuple(
      withJunkIn([
        '_id',
        'title',
        'slug',
        'roles',
        'offRamps',
        'forwardOnly',
        'priority',
        'ignoreFields',
      ]),
      withJunkIn([
        '_key',
        'slug',
        'label',
        'color',
        'stageCriteria',
        'taskTemplates',
        'allowedRoles',
        'requiredApprovals',
        'condition',
        'onlyWhenChanged',
      ]),
    )
    .map(([fields, review]) => withReview(review, fields))
  const verdicts = new Set<boolean>()
  const property = fc.property(fc.oneof(definitions, junk), (stored) => {
    const {workflow, problems} = parseDefinition(stored)
    verdicts.add(workflow === null)
    expect(problems.some(({fatal}) => fatal)).toBe(workflow === null)
  })
  fc.assert(property, {seed: 4, numRuns: 600})
  expect(verdicts.size).toBe(2)
})

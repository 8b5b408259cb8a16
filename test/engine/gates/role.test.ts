import {describe, expect, test} from 'vitest'

import type {Command} from '../../../src/engine/commands/command'
import {lockingStage} from '../../../src/engine/gates/lock'
import type {Actor} from '../../../src/engine/definition/roles'
import {
  definition,
  gatedBy,
  offRamp,
  publishable,
  role,
  stage,
  task,
  withReview,
} from '../../support/definitions'
import {ada, cora, eddie, erin, lena, noah} from '../../support/people'
import {Scenario} from '../scenario'

const PEOPLE = {writer: cora, editor: eddie, chief: ada, lawyer: lena, outsider: noah}
const EVERYONE = Object.keys(PEOPLE)
const submitter: Actor = {id: 'psam', projectRoles: ['contributor']}

const newsroom = definition({
  stages: [
    stage('draft'),
    stage('checks', {
      allowedRoles: ['writer', 'editor'],
      ...gatedBy(task('Check')),
      gatingOverrideRoles: ['chief'],
    }),
    stage('review', {
      requiredApprovals: 1,
      approverRoles: ['editor', 'lawyer'],
      lockEditing: true,
      editorRoles: ['editor'],
    }),
    publishable('approved', {allowedRoles: ['chief']}),
  ],
  offRamps: [offRamp('spiked', {allowedRoles: ['chief', 'lawyer']}), offRamp('held')],
})

const inDraft = (): Scenario => new Scenario(newsroom)
const inChecks = (): Scenario => inDraft().move(submitter, 'checks')
const checked = (): Scenario => inChecks().closeTasks()
const inReview = (): Scenario => checked().move(submitter, 'review')
const reviewed = (): Scenario => inReview().approve(erin)
const spiked = (): Scenario => inDraft().move(ada, 'spiked', 'No')
const move = (to: string, override = false): Command => ({
  type: 'move',
  to,
  override,
  reason: 'Because',
})

const ACTIONS: [
  action: string,
  given: () => Scenario,
  Command,
  allowed: string[],
  denial: string,
][] = [
  ['start work', inDraft, {type: 'start'}, EVERYONE, ''],
  ['assign someone', inDraft, {type: 'assign', role: 'editor', userId: erin.id}, EVERYONE, ''],
  ['submit', inDraft, move('checks'), ['writer', 'editor'], 'role-to-enter'],
  ['leave with open tasks', inChecks, move('review'), [], 'tasks-open'],
  ['override on the way out', inChecks, move('review', true), ['chief'], 'role-to-override'],
  [
    'override in place',
    inChecks,
    {type: 'override', reason: 'Late'},
    ['chief'],
    'role-to-override',
  ],
  ['leave with the tasks done', checked, move('review'), EVERYONE, ''],
  ['approve', inReview, {type: 'approve'}, ['editor', 'lawyer'], 'role-to-review'],
  [
    'request changes',
    inReview,
    {type: 'requestChanges', reason: 'Thin'},
    ['editor', 'lawyer'],
    'role-to-review',
  ],
  ['move back', inReview, move('checks'), EVERYONE, ''],
  ['override missing approvals', inReview, move('approved', true), [], 'approvals-missing'],
  ["withdraw someone else's approval", reviewed, {type: 'withdrawApproval'}, [], 'nothing-to-do'],
  ['sign off', reviewed, move('approved'), ['chief'], 'role-to-enter'],
  ['put on hold', inReview, move('held'), EVERYONE, ''],
  ['spike', inReview, move('spiked'), ['chief', 'lawyer'], 'role-to-enter'],
  ['bring back what was spiked', spiked, move('draft'), ['chief', 'lawyer'], 'role-to-leave'],
]

describe.each(Object.entries(PEOPLE))('as the %s', (name, actor) => {
  test.each(ACTIONS.filter(([, , , allowed]) => allowed.includes(name)))(
    'I can %s',
    (_, given, command) => {
      expect(given().whyNot(actor, command)).toEqual([])
    },
  )

  test.each(ACTIONS.filter(([, , , allowed]) => !allowed.includes(name)))(
    'I cannot %s',
    (_, given, command, _allowed, denial) => {
      expect(given().whyNot(actor, command)).toContain(denial)
    },
  )

  test(`I ${name === 'editor' ? 'can' : 'cannot'} edit in a locked stage`, () => {
    expect(lockingStage(inReview().situation, actor)?.slug).toBe(
      name === 'editor' ? undefined : 'review',
    )
  })
})

test('role names match whatever their case, spaces, dashes and underscores', () => {
  const roles = [role('copy-chief', {projectRoles: ['Night Desk']})]
  const story = new Scenario(withReview({allowedRoles: ['Copy_Chief']}, {roles}))
  expect(story.whyNotMove({id: 'pnina', projectRoles: ['night-desk']}, 'review')).toEqual([])
})

test('a role that does not exist admits nobody, not even its namesake project role', () => {
  const story = new Scenario(withReview({allowedRoles: ['administrator']}))
  expect(story.whyNotMove(ada, 'review')).toEqual(['role-to-enter'])
})

test('a lock that names no roles holds for everyone, and lifts when changes are requested', () => {
  const story = new Scenario(withReview({lockEditing: true})).move(cora, 'review')
  expect(lockingStage(story.situation, ada)?.slug).toBe('review')
  expect(lockingStage(story.requestChanges(eddie).situation, cora)).toBeUndefined()
})

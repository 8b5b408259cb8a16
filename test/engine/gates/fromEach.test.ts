import {describe, expect, test} from 'vitest'

import {idOfAddress} from '../../../src/engine/definition/address'
import {shortageOf} from '../../../src/engine/definition/quorum'
import {
  approversOf,
  areEnough,
  possibleApprovers,
  quorumOf,
} from '../../../src/engine/gates/approvals'
import {workListOf} from '../../../src/engine/questions/myWork'
import {role, withReview} from '../../support/definitions'
import {ada, cora, eddie, erin, lena} from '../../support/people'
import {Scenario} from '../scenario'

const stored = (review = {}) =>
  withReview(
    {approverRoles: ['editor', 'lawyer'], approvalFromEach: true, ...review},
    {reviewEdits: true},
  )
const inReview = (review = {}) => new Scenario(stored(review)).move(cora, 'review')
const quorum = ({situation}: Scenario) => quorumOf(situation, situation.workflow.stages[1])
const asked = ({situation}: Scenario, people) =>
  possibleApprovers(situation, situation.position.place, people)
/** A lawyer who is an editor too. */
const both = {...lena, projectRoles: ['editor']}

test('two editors do not pass a stage that needs an editor and a lawyer', () => {
  const story = inReview().approve(eddie, erin)
  expect(story.decide(cora, {type: 'move', to: 'approved'}).refusals).toMatchObject([
    {
      code: 'approvals-missing',
      cause: 'roles-missing',
      details: {stage: 'Review', roles: {all: ['Lawyer']}},
    },
  ])
  expect(story.approve(lena).move(cora, 'approved').whyNotPublish).toEqual([])
})

test('two editors are not enough to ask, and an editor and a lawyer are', () => {
  const {situation} = inReview()
  const review = situation.position.place
  expect(areEnough(situation, review, [eddie, erin])).toBe(false)
  expect(areEnough(situation, review, [eddie, lena])).toBe(true)
})

test('only the missing role is asked', () => {
  const story = inReview()
  expect(quorum(story)).toEqual({given: 0, required: 2, roles: {all: ['Editor', 'Lawyer']}})
  story.approve(eddie)
  expect([quorum(story), asked(story, [erin, lena])]).toEqual([
    {given: 1, required: 2, roles: {all: ['Lawyer']}},
    [lena],
  ])
  expect([erin, lena].map((actor) => workListOf(story.situation, actor))).toEqual([
    undefined,
    'approval',
  ])
})

test('someone with both roles fills one, whichever completes the set', () => {
  const story = inReview().approve(both)
  expect(quorum(story)).toEqual({given: 1, required: 2, roles: ['Editor', 'Lawyer']})
  expect(story.stepFor(eddie)).toBe('approve-and-move: approved')
})

test('the number of approvals still holds, and then anyone in the roles is asked', () => {
  const story = inReview({requiredApprovals: 3}).approve(eddie)
  expect(asked(story, [erin, lena, ada])).toEqual([erin, lena])
  expect(story.approve(lena).whyNotMove(cora, 'approved')).toContain('approvals-missing')
})

test('an approval from before the stage asked for roles has to be given again', () => {
  const story = inReview({approverRoles: [], requiredApprovals: 2}).approve(eddie)
  expect(quorum(story).given).toBe(1)
  expect(quorum(story.redefine(stored())).given).toBe(0)
  expect(quorum(story.approve(eddie)).given).toBe(1)
})

test.each([true, false])(
  'an approval counts only while the stage asks for a role that its giver held (one from each: %s)',
  (approvalFromEach) => {
    const review = {requiredApprovals: 1, approvalFromEach}
    const story = inReview({...review, approverRoles: ['editor']}).approve(eddie)
    const askFor = (...approverRoles: string[]) =>
      story.redefine(stored({...review, approverRoles}))
    expect(quorum(askFor('editor', 'lawyer')).given).toBe(1)
    expect(askFor('lawyer').whyNotMove(cora, 'approved')).toEqual([
      approvalFromEach ? 'roles-missing' : 'approvals-missing',
    ])
    expect(story.approve(lena).move(cora, 'approved').place).toBe('approved')
  },
)

test('turning it on holds back a draft that two editors have passed', () => {
  const story = inReview({approvalFromEach: false, requiredApprovals: 2})
    .approve(eddie, erin)
    .move(cora, 'approved')
  expect(story.redefine(stored()).whyNotPublish).toEqual(['approvals-void'])
})

test.each([
  [[eddie, lena], undefined],
  [[eddie, erin], {possible: 1, roles: ['lawyer']}],
  [[both], {possible: 1, roles: ['editor', 'lawyer']}],
])('the members %j fall short by %j', (members, shortage) => {
  const {workflow} = inReview().situation
  expect(shortageOf(workflow, workflow.stages[1], members)).toEqual(shortage)
})

describe("a guest with a member's address is that member", () => {
  const guest = {id: idOfAddress('guest', 'cora@example.com'), projectRoles: []}
  const member = {...cora, email: 'Cora@example.com'}
  const roles = [
    role('client', {
      approveByLink: true,
      guests: [{_key: 'c', name: 'C', email: 'CORA@example.com'}],
    }),
  ]
  const story = () =>
    new Scenario(withReview({requiredApprovals: 2, approverRoles: ['client']}, {roles}))

  test('who does not approve their own submission', () => {
    expect(story().move(member, 'review').whyNot(guest, {type: 'approve'})).toEqual([
      'self-approval',
    ])
  })

  test.each([
    [guest, member],
    [member, guest],
  ])('who approves once', (first, second) => {
    expect(story().move(ada, 'review').approve(first).whyNot(second, {type: 'approve'})).toEqual([
      'already-approved',
    ])
  })

  test('whose approval as a guest ends when they withdraw it, or submit', () => {
    const given = ({situation}: Scenario) => approversOf(situation, situation.workflow.stages[1])
    const approved = () => story().move(ada, 'review').approve(guest)
    expect(given(approved().run(member, {type: 'withdrawApproval'}))).toEqual([])
    expect(given(approved().move(ada, 'draft').move(member, 'review'))).toEqual([])
  })
})

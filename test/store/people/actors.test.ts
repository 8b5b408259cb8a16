import {approveWorkflowStage, fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'
import {beforeEach, expect, test} from 'vitest'

import {ROBOT, USERS} from '../../../dev-studio/lake/project/members'
import {readEntries} from '../../../src/engine/trail/entry'
import {runningLake} from '../../lake/running-lake'
import {role, starter, withReview} from '../../support/definitions'
import {Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)
const approve = (user: string, more = {}) =>
  refusalOf(approveWorkflowStage({...newsroom.as(user), ...more}))
const reviewedBy = (fields: object, requiredApprovals = 1) =>
  withReview({requiredApprovals, approverRoles: ['checker']}, {roles: [role('checker', fields)]})

beforeEach(() => lake.setMembers([...Object.values(USERS), ROBOT]))

test('a robot approves only where a role names it, and is marked', async () => {
  newsroom.seed(reviewedBy({projectRoles: ['editor']}))
  await newsroom.move('cora', 'review')
  expect([await approve('robot'), await approve('robot', {projectRoles: ['editor']})]).toEqual([
    'not-named',
    'not-named',
  ])

  lake.seed([reviewedBy({members: ['probot']})])
  expect(await approve('robot', {onBehalfOf: 'pcora'})).toBe('self-approval')
  await approve('robot', {onBehalfOf: 'pada'})
  expect(newsroom.trail().at(-1)).toMatchObject({
    event: 'approve',
    byRobot: true,
    onBehalfOf: 'pada',
  })
})

test('what an agent submits for someone, they cannot approve', async () => {
  newsroom.seed(reviewedBy({projectRoles: ['editor']}))
  await newsroom.move('robot', 'review', {onBehalfOf: 'peddie'})
  expect(await approve('eddie')).toBe('self-approval')
})

test.each([
  [[{key: 'desk', value: 'legal'}], undefined],
  [[{key: 'desk', value: ['sport', 'legal']}], undefined],
  [
    [
      {key: 'desk', value: 'sport'},
      {key: 'team', value: 'legal'},
    ],
    'role-to-review',
  ],
  [undefined, 'role-to-review'],
])('a role that goes by an attribute, for someone with %j', async (attributes, cause) => {
  newsroom.seed(reviewedBy({attribute: {key: 'desk', value: 'legal'}}))
  await newsroom.move('cora', 'review')
  expect(await approve('eddie', {attributes})).toBe(cause)
})

test.each([
  'javascript:alert(1)',
  'data:text/html,a',
  '//example.com',
  `https://example.com/${'a'.repeat(2000)}`,
])('an attachment cannot be %.20s', async (url) => {
  newsroom.seed(starter('simple'))
  expect(await refusalOf(newsroom.move('cora', 'in-review', {attachment: {url}}))).toBe('bad-link')
})

test('an attachment goes only in the record', async () => {
  const attachment = {url: 'https://example.com/consent.pdf', name: 'Consent'}
  newsroom.seed(starter('simple'))
  await newsroom.move('cora', 'in-review', {attachment})
  expect(JSON.stringify(newsroom.draft)).not.toContain('consent')
  expect((await fetchWorkflowRecord(newsroom.as('ada'))).at(-1)).toMatchObject({
    event: 'move',
    attachment,
  })
})

test('an automated check approves only the revision that it read', async () => {
  newsroom.seed(reviewedBy({members: ['probot']}))
  await newsroom.move('cora', 'review')
  const ifRevisionId = newsroom.draft?._rev
  await newsroom.client('cora').patch('drafts.story').set({title: 'Unchecked'}).commit()
  expect(await approve('robot', {ifRevisionId})).toBe('changed-meanwhile')
  expect(await approve('robot', {ifRevisionId: newsroom.draft?._rev})).toBeUndefined()
})

test('only a guest goes by the name in an entry', () => {
  const entries = ['pcora', 'guest-1'].map((userId) => ({
    statusSlug: 'review',
    completedBy: {userId},
    guestName: 'Ada',
  }))
  expect(readEntries(entries).map(({guestName}) => guestName)).toEqual([undefined, 'Ada'])
})

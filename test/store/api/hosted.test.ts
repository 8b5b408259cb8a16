import {
  checkPublishable,
  getCachedWorkflowDefinition,
  parseDefinition,
  runWorkflowCommand,
  subscribeWorkflowStageGating,
} from 'sanity-plugin-workflows/engine'
import {expect, test, vi} from 'vitest'

import {USERS} from '../../../dev-studio/lake'
import {runningLake} from '../../lake/running-lake'
import {definition, gatedBy, starter, task, withReview} from '../../support/definitions'
import {Newsroom, refusalOf, TASKS_DATASET} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)
const limit = (limits: object) =>
  lake.setMembers(
    Object.values(USERS).map((user) => (user.key === 'eddie' ? {...user, limits} : user)),
  )
const GATED = withReview(gatedBy(task('Check')))

test('a task that was reopened a moment ago holds its gate', async () => {
  newsroom.seed(GATED)
  await newsroom.move('cora', 'review')
  await newsroom.closeTasks()
  lake.settle()
  await newsroom
    .client('ada', {dataset: TASKS_DATASET})
    .patch(newsroom.tasks()[0]._id)
    .set({status: 'open'})
    .commit()
  expect(await refusalOf(newsroom.move('cora', 'approved'))).toBe('tasks-open')
})

test('a role that may not list datasets is told which grant it lacks', async () => {
  vi.spyOn(console, 'warn').mockReturnValue()
  newsroom.seed(GATED)
  await newsroom.move('cora', 'review')
  limit({missingGrants: ['sanity.project.datasets/read']})
  await expect(newsroom.move('eddie', 'approved')).rejects.toThrow(
    'give your role the grant sanity.project.datasets/read',
  )
})

test('a role that may not read definitions cannot publish what a trail says has one', async () => {
  newsroom.seed(definition())
  await newsroom.move('cora', 'review')
  limit({hiddenTypes: ['workflowDefinition']})
  expect((await checkPublishable(newsroom.as('eddie'))).refusals).toMatchObject([
    {cause: 'definition-withheld'},
  ])
})

test.each([
  ['variant', {_id: 'versions.1f3a.story', _system: {variant: {_ref: 'v'}}}],
  ['variant', {_id: 'versions.1f3a.story', _system: {variants: [{_ref: 'v'}], bundleId: 'drafts'}}],
  ['proposal', {_id: 'versions.agent-7.story'}],
])('a %s takes no off-ramp, and the page stays live', async (cause, copy) => {
  newsroom.seed(starter('newsroom'), {_id: 'story'}, copy)
  expect(
    await refusalOf(newsroom.move('eddie', 'spiked', {documentId: copy._id, reason: 'No'})),
  ).toBe(cause)
  expect(lake.document('story')?.title).toBe('First')
})

test("the App SDK's global ids become the project's own", async () => {
  newsroom.seed(starter('simple'))
  const as = (user: string) => ({...newsroom.as(user), currentUserId: `g${user}`})
  await runWorkflowCommand({
    ...as('eddie'),
    command: {type: 'assign', role: 'reviewer', userId: 'gada'},
  })
  await newsroom.move('eddie', 'in-review')
  expect(await refusalOf(runWorkflowCommand({...as('eddie'), command: {type: 'approve'}}))).toBe(
    'self-approval',
  )
  await runWorkflowCommand({...as('ada'), command: {type: 'approve'}})
  expect(newsroom.trail().at(-1)).toMatchObject({completedBy: {userId: 'pada'}})
  expect(newsroom.draft?.assignments).toMatchObject([{userId: 'pada'}])
})

test.each([
  [
    withReview({requiredApproval: 1}),
    'stages[1].requiredApproval is not a field. Rename it to requiredApprovals',
  ],
  [withReview({approver_roles: ['editor']}), 'Rename it to approverRoles'],
  [definition({ReviewEdits: true}), 'Rename it to reviewEdits'],
  [definition({documentType: 'Article'}), '"Article", which is probably meant to be "article"'],
])('a near miss is named, and opens nothing (%#)', async (stored, message) => {
  newsroom.seed(stored, {status: 'approved'})
  expect((await checkPublishable(newsroom.as('ada'))).refusals[0].message).toContain(message)
})

test("a site's own fields stay legal", () => {
  const own = {colour: 'red', labels: [], owner: 'desk', reviewNotes: 'x', conditions: 'Dry'}
  const {workflow, problems} = parseDefinition(withReview(own, own))
  expect(workflow).not.toBeNull()
  expect(problems.map(({code, path}) => [code, path])).toEqual([
    ['misspelt', ['stages', 1, 'conditions']],
  ])
})

test('reordering a list voids nothing under a starter', async () => {
  newsroom.seed(starter('simple'))
  await newsroom.move('cora', 'in-review')
  await runWorkflowCommand({...newsroom.as('eddie'), command: {type: 'approve', advance: true}})
  await newsroom.client('ada').patch('drafts.story').set({orderRank: '0|a'}).commit()
  expect((await checkPublishable(newsroom.as('ada'))).ok).toBe(true)
})

test('a subscriber follows a gate until it stops', async () => {
  newsroom.seed(GATED)
  await newsroom.move('cora', 'review')
  const blocked: boolean[] = []
  const stop = subscribeWorkflowStageGating({
    ...newsroom.as('ada'),
    stage: {slug: 'review'},
    onResult: (result) => blocked.push(result.blocked),
  })
  await expect.poll(() => blocked, {timeout: 10_000}).toEqual([true])
  await newsroom.closeTasks()
  await expect.poll(() => blocked, {timeout: 10_000}).toEqual([true, false])
  stop()
})

test('a cached definition is fetched once, and a failure is not kept', async () => {
  newsroom.seed(definition())
  const client = newsroom.client('ada')
  lake.inject({match: () => true, fault: {type: 'fail', status: 403}})
  await expect(getCachedWorkflowDefinition(client, 'article')).rejects.toThrow('Injected failure')
  for (let time = 0; time < 2; time++)
    expect((await getCachedWorkflowDefinition(client, 'article'))?.slug).toBe('newsroom')
  expect(lake.requests).toHaveLength(2)
})

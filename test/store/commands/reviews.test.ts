import {
  approveWorkflowStage,
  checkPublishable,
  requestWorkflowChanges,
  runWorkflowCommand,
} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition, withLegal, withReview} from '../../support/definitions'
import {Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const edit = (fields: Record<string, unknown>): Promise<unknown> =>
  newsroom.client('cora').patch('drafts.story').set(fields).commit()
const whyNotPublish = async (): Promise<string[]> =>
  (await checkPublishable(newsroom.as('ada'))).refusals.map(({cause}) => cause)

test('submit, approve, edit, request changes, resubmit, approve, publish, edit again', async () => {
  const author = {
    _type: 'reference',
    _ref: 'cora',
    _weak: true,
    _strengthenOnPublish: {type: 'author'},
  }
  newsroom.seed(
    withReview({requiredApprovals: 2}, {reviewEdits: true}),
    {author},
    {_id: 'cora', _type: 'author'},
  )
  await newsroom.move('cora', 'review')
  expect(await refusalOf(approveWorkflowStage(newsroom.as('cora')))).toBe('self-approval')
  await approveWorkflowStage(newsroom.as('eddie'))
  await edit({title: 'Second'})
  expect(await refusalOf(approveWorkflowStage({...newsroom.as('ada'), advance: true}))).toBe(
    'approvals-missing',
  )

  expect(await refusalOf(requestWorkflowChanges(newsroom.as('ada')))).toBe('reason-required')
  expect(await requestWorkflowChanges({...newsroom.as('ada'), reason: 'Too long'})).toMatchObject({
    targetStage: {slug: 'draft'},
  })
  await newsroom.move('cora', 'review')
  await approveWorkflowStage(newsroom.as('eddie'))
  await approveWorkflowStage({...newsroom.as('ada'), advance: true})
  expect(lake.document('story')).toBeUndefined()
  expect(await checkPublishable(newsroom.as('ada'))).toEqual({ok: true, refusals: []})

  await newsroom.client('ada').action({
    actionType: 'sanity.action.document.publish',
    draftId: 'drafts.story',
    publishedId: 'story',
  })
  expect(await whyNotPublish()).toEqual([])
  await newsroom.client('cora').action({
    actionType: 'sanity.action.document.edit',
    draftId: 'drafts.story',
    publishedId: 'story',
    patch: {set: {title: 'Third'}},
  })
  expect(await whyNotPublish()).toEqual(['changed-since-approval'])
  await runWorkflowCommand({...newsroom.as('cora'), command: {type: 'restart'}})
  expect(newsroom.events()).toEqual([
    'start',
    'move',
    'approve',
    'requestChanges',
    'move',
    'approve',
    'approve',
    'move',
    'restart',
    'move',
  ])
})

test('two people who approve at the same moment both count', async () => {
  newsroom.seed(withReview({requiredApprovals: 2}))
  await newsroom.move('cora', 'review')
  await Promise.all([
    approveWorkflowStage(newsroom.as('eddie')),
    approveWorkflowStage(newsroom.as('ada')),
  ])
  expect(await refusalOf(newsroom.move('cora', 'approved'))).toBeUndefined()
})

test('my approval is not given to content that changed while I was approving', async () => {
  newsroom.seed(withReview({requiredApprovals: 1}), {status: 'review'})
  newsroom.interfere('drafts.story', () => ({title: 'Swapped'}))
  expect(await refusalOf(approveWorkflowStage(newsroom.as('eddie')))).toBe('changed-meanwhile')
  expect(newsroom.trail()).toEqual([])
})

test('nor is my sign-off', async () => {
  newsroom.seed(definition({reviewEdits: true}), {status: 'review'})
  newsroom.interfere('drafts.story', () => ({title: 'Swapped'}))
  expect(await refusalOf(newsroom.move('eddie', 'approved'))).toBe('changed-meanwhile')
})

test('conditions and filters are evaluated for scripts too', async () => {
  newsroom.seed(
    withLegal({condition: 'risky == true', requiredApprovals: 1}, {}, {filter: '_id == "story"'}),
  )
  await newsroom.move('cora', 'approved')
  expect(await whyNotPublish()).toEqual([])
  await edit({risky: true})
  expect(await whyNotPublish()).toEqual(['stage-missed'])
})

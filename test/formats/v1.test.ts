import {checkPublishable, repairWorkflowTasks} from 'sanity-plugin-workflows/engine'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {Desk} from '../server/desk'
import {TASKS_DATASET} from '../store/newsroom'
import {readSample} from './sample'

// The two files hold what the first release wrote.

const lake = await runningLake()
const desk = new Desk(lake)

beforeEach(() => {
  lake.seed(readSample('v1.content'))
  lake.seed(readSample('v1.tasks'), TASKS_DATASET)
})
afterEach(() => vi.useRealTimers())

test('a stored sign-off still vouches for its content, and for no other', async () => {
  const signed = {...desk.as('eddie'), documentId: 'signed'}
  expect(await checkPublishable(signed)).toEqual({ok: true, refusals: []})
  await desk.client('eddie').patch('drafts.signed').set({title: 'Swapped'}).commit()
  expect((await checkPublishable(signed)).refusals).toMatchObject([{code: 'content-changed'}])
})

test('a stored submission, approval and task still count', async () => {
  await expect(desk.act('cora', {type: 'approve'})).rejects.toMatchObject({code: 'self-approval'})
  const before = desk.trail()
  const {targetStage} = await desk.act('ada', {type: 'approve', advance: true})
  expect(targetStage.slug).toBe('approved')
  expect(desk.trail().slice(0, before.length)).toEqual(before)
})

test('stored tasks are not made again', async () => {
  await repairWorkflowTasks(desk.as('eddie'))
  expect(desk.tasks()).toHaveLength(2)
})

test('stored receipts still keep their messages from going twice', async () => {
  vi.useFakeTimers({
    toFake: ['Date'],
    now: Date.parse(desk.trail()[0].completedAt) + 3_600_000,
    shouldAdvanceTime: true,
  })
  await desk.notifier().catchUp()
  expect(desk.news()).toEqual([])

  await desk.client('ada').delete(lake.documents().find(({subject}) => subject === 'story')._id)
  await desk.notifier().catchUp()
  expect(desk.news()).toContain('approved to cora')
})

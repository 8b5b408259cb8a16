import {checkPublishable, fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'
import {beforeEach, expect, test} from 'vitest'

import {ROBOT, USERS} from '../../dev-studio/lake/project/members'
import {runningLake} from '../lake/running-lake'
import {Desk} from '../server/desk'
import {readSample} from './sample'

const lake = await runningLake()
const desk = new Desk(lake)

beforeEach(() => {
  lake.setMembers([...Object.values(USERS), ROBOT])
  lake.seed(readSample('v2.exceptions'))
})

test("a robot's and a guest's approvals hold through a migration, for that content alone", async () => {
  expect(await checkPublishable(desk.as('ada'))).toEqual({ok: true, refusals: []})
  await desk.client('eddie').patch('drafts.story').set({locale: 'de'}).commit()
  expect((await checkPublishable(desk.as('ada'))).ok).toBe(false)
})

test('their record opens whole', async () => {
  expect(await fetchWorkflowRecord(desk.as('ada'))).toMatchObject([
    {event: 'start'},
    {event: 'move', attachment: {url: 'https://example.com/consent.pdf', name: 'Consent'}},
    {event: 'approve', byRobot: true, onBehalfOf: 'pada'},
    {event: 'approve', byLink: true, guestName: 'Example Guest'},
    {event: 'move'},
    {event: 'migrate', reason: 'Backfill'},
  ])
})

test('a bypass still waits to be seen', async () => {
  expect(lake.document('bypassed')?.workflowNeedsAttention).toBe(true)
  await desk.act('eddie', {type: 'acknowledge'}, 'bypassed')
  expect(lake.document('bypassed')?.workflowNeedsAttention).toBeUndefined()
})

test('a request to unpublish can still be granted', async () => {
  await desk.act('eddie', {type: 'takeDown'}, 'requested')
  expect(lake.document('requested')).toBeUndefined()
})

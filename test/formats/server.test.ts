import {expect, test} from 'vitest'

import {fetchHeartbeat} from '../../src/store/receipts/heartbeat'
import {runningLake} from '../lake/running-lake'
import {EVERYONE, Team} from '../server/Team'
import {skip} from '../support/clock'
import {readSample} from './sample'

const lake = await runningLake()
const team = new Team(lake)

test('a stored shelf still verifies a page and keeps an alarm from being raised twice, and a tick goes on from the stored progress', async () => {
  const sample = readSample('v3.server')
  skip(
    Date.parse(sample.find(({_id}) => _id.endsWith('.heartbeat'))._updatedAt) + 60_000 - Date.now(),
  )
  lake.setMembers(EVERYONE)
  lake.seed(sample)
  lake.expireHistory()
  expect((await fetchHeartbeat(team.client('cora'))).jobs).toEqual(['messages', 'publishing'])
  expect(await team.verdict()).toBe('verified')
  expect([await team.alarms(), team.news()]).toEqual([['stage-not-publishable'], []])
  expect(await team.tick()).toEqual([])
  const progress = ({_id}) => _id.includes('.progress.')
  expect(lake.documents().find(progress).from).toBe(sample.find(progress).from)
})

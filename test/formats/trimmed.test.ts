import {expect, test} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {action, DRAFT, EVERYONE, IDS, Team} from '../server/Team'
import {readSample} from './sample'

const lake = await runningLake()
const team = new Team(lake)

test('a stored page and draft that were trimmed are verified, have their whole record, and can be published', async () => {
  lake.setMembers(EVERYONE)
  lake.seed(readSample('v3.trimmed'))
  lake.expireHistory()
  expect([await team.verdict(DRAFT), await team.alarms()]).toEqual(['verified', []])
  expect(await team.record()).toHaveLength(18)
  await team.door('eddie', action('document.publish', IDS))
  expect(team.liveTitle).toBe('Fourth')
})

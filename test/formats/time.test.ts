import {expect, test} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {EVERYONE, Team} from '../server/Team'
import {skip} from '../support/clock'
import {readSample} from './sample'

const lake = await runningLake()
const team = new Team(lake)

test('a stored deadline reaches the deputy of whoever set it, and a stored check comes up again', async () => {
  skip(Date.parse('2027-02-02T12:00Z') - Date.now())
  lake.setMembers(EVERYONE)
  lake.seed(readSample('v3.time'))
  expect(await team.reminders()).toEqual(['ada: check', 'eddie: deadline'])
  expect((await team.record()).slice(-2)).toEqual(['stillCorrect by eddie', 'setDeadline by cora'])
})

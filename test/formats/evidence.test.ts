import {expect, test} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {APPROVE, EVERYONE, Team} from '../server/Team'
import {skip} from '../support/clock'
import {readSample} from './sample'

const lake = await runningLake()
const team = new Team(lake)

test("stored evidence still verifies a round that has no history, and the page's take-down is in its record", async () => {
  skip(Date.parse('2027-06-01') - Date.now())
  lake.setMembers(EVERYONE)
  lake.seed(readSample('v3.evidence'))
  lake.expireHistory()
  expect([await team.verdict(), await team.record()]).toEqual([
    'verified',
    expect.arrayContaining(['unpublish by eddie']),
  ])
  await team.act('eddie', APPROVE)
  expect(await team.outcome()).toBe('published')
})

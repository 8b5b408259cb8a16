import {expect, test} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {APPROVE, EVERYONE, Team} from '../server/Team'
import {readSample} from './sample'

const lake = await runningLake()
const team = new Team(lake)

test('a stored approval keeps its role, so the stage asks only for the other', async () => {
  lake.setMembers(EVERYONE)
  lake.seed(readSample('v3.review'))
  await expect(team.act('cora', {type: 'move', to: 'approved'})).rejects.toMatchObject({
    refusals: [{cause: 'roles-missing', details: {roles: {all: ['Chief']}}}],
  })
  await team.act('ada', APPROVE)
  expect(await team.record()).toEqual([
    'start by cora',
    'move by cora',
    'askAgain by cora',
    'approve by eddie',
    'approve by ada',
    'move by ada',
  ])
})

import {checkPublishable} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {Team} from '../server/Team'
import {readSample} from './sample'

const lake = await runningLake()
const team = new Team(lake)

test('a stored workflow for two types lets its approved article through, and holds a new one', async () => {
  lake.seed([...readSample('v3.types'), {_id: 'drafts.new', _type: 'article'}])
  expect(await team.record()).toEqual([
    'start by cora',
    'move by cora',
    'approve by eddie',
    'move by eddie',
  ])
  expect(await checkPublishable(team.as('eddie'))).toEqual({ok: true, refusals: []})
  expect(await checkPublishable({...team.as('eddie'), documentId: 'new'})).toMatchObject({
    ok: false,
  })
})

import {fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {Newsroom} from '../store/newsroom'
import {readSample} from './sample'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

test('a stored record opens whole, and goes on', async () => {
  lake.seed(readSample('v2.record'))
  await newsroom.move('cora', 'draft')
  const entries = await fetchWorkflowRecord(newsroom.as('ada'))
  expect(entries.map(({event, reason}) => reason ?? event)).toEqual([
    'start',
    'Before the record',
    'In the record',
    'move',
    'publish',
    'move',
  ])
})

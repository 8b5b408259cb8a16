import {readFileSync} from 'node:fs'

import {fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {Newsroom} from '../store/newsroom'

// The file is as the plugin wrote it, and must never change.
const lake = await runningLake()
const newsroom = new Newsroom(lake)

test('a stored record opens whole, and goes on', async () => {
  const lines = readFileSync(new URL('v2.record.ndjson', import.meta.url), 'utf8')
    .trim()
    .split('\n')
  lake.seed(lines.map((line) => JSON.parse(line)))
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

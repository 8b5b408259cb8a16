import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {assigned, daysAgo, Desk} from '../desk'

const lake = await runningLake()
const desk = new Desk(lake)
const many = (count: number, fields: (at: number) => object) =>
  Array.from({length: count}, (_, at) => fields(at))

test('catching up with nothing to send takes a handful of requests', async () => {
  const statuses = [{...oldEntry('review'), completedAt: daysAgo(0)}]
  desk.seed(
    definition(),
    ...many(60, (at) => ({
      _id: `drafts.s${at}`,
      status: 'review',
      statuses,
      ...assigned({editor: 'peddie'}),
    })),
  )
  expect((await desk.notifier().catchUp()).sent).toHaveLength(60)
  lake.requests.length = 0
  expect((await desk.notifier().catchUp()).sent).toEqual([])
  expect(lake.requests).toHaveLength(5)
})

test('reminders look at the work in progress, which variants and proposals are not', async () => {
  const waiting = {
    status: 'review',
    statuses: [{...oldEntry('review'), completedAt: daysAgo(9)}],
    ...assigned({editor: 'peddie'}),
  }
  desk.seed(
    definition(),
    ...many(300, (at) => ({_id: `live${at}`, status: at % 2 ? 'approved' : undefined})),
    waiting,
    {...waiting, _id: 'versions.agent-1.story'},
    {...waiting, _id: 'versions.1f3a.story', _system: {variants: [{_ref: 'v'}]}},
  )
  expect((await desk.notifier().remind()).sent).toMatchObject([{event: {total: 1}}])
  expect(Math.max(...lake.requests.map(({examined = 0}) => examined))).toBeLessThan(10)
})

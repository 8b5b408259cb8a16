import type {ReleaseDocument} from 'sanity'
import {expect, test} from 'vitest'

import {addDays, DAY_MS} from '../../src/engine/time/days'
import {dayOf} from '../../src/engine/time/workingDays'
import {fetchDefinitions} from '../../src/store/definitions/fetchDefinitions'
import {publishWorkflowDocument, runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {fetchCalendar} from '../../src/studio/tool/calendar/fetchCalendar'
import {releasesOn} from '../../src/studio/tool/calendar/releases'
import {daysAround, startOf, stepFrom} from '../../src/studio/tool/calendar/span'
import {definition, oldEntry} from '../browser/harness/content'
import {runningLake} from '../lake/running-lake'
import {Newsroom} from '../store/newsroom'
import {starter} from '../support/definitions'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const run = (user: string, documentId: string, command) =>
  runWorkflowCommand({...newsroom.as(user), documentId, command})

async function approve(id: string) {
  await run('cora', id, {type: 'move', to: 'in-review'})
  await run('eddie', id, {type: 'approve', advance: true})
}

async function calendarOf(day: string, {releases = [], window = [0, 10]} = {}) {
  lake.settle()
  const client = newsroom.client('eddie')
  const definitions = await fetchDefinitions(client)
  const days = daysAround(day, 'month', 1)
  const workflows = definitions.all.map(({workflow}) => workflow)
  const query = {workspace: {client}, definitions, workflows, days}
  const all = await fetchCalendar({...query, releases: releasesOn(days, releases)}, window)
  return all.filter((one) => one.count + one.releases.length > 0)
}

const listed = (days) =>
  days.flatMap(({items}) =>
    items.map(({day, kind, card, warns}) => `${day} ${kind} ${card.id}${warns ? '!' : ''}`),
  )

const noonOf = (day: string) => new Date(startOf(day) + DAY_MS / 2).toISOString()

const release = (name: string, state: string, metadata, publishAt?: string): ReleaseDocument => ({
  _id: `_.releases.${name}`,
  state,
  publishAt,
  metadata: {releaseType: 'scheduled', ...metadata},
})

test.each([
  ['month', 7, '2026-03-01', '2026-04-04'],
  ['month', 1, '2026-02-23', '2026-04-05'],
  ['week', 6, '2026-03-28', '2026-04-03'],
])('a %s whose weeks begin on day %i is from %s to %s', (span, firstDay, first, last) => {
  const days = daysAround('2026-03-29', span, firstDay)
  expect([days[0], days.at(-1), days.length % 7]).toEqual([first, last, 0])
})

test('the month after 31 January is February', () => {
  expect(stepFrom('2026-01-31', 'month', 1)).toBe('2026-02-28')
})

test('a deadline that is near warns until this content is approved, and goes when it is published', async () => {
  const ids = ['approved', 'changed', 'published', 'waiting', 'later']
  newsroom.seed(starter('simple'), ...ids.map((id) => ({_id: `drafts.${id}`})))
  const today = dayOf(Date.now())
  for (const id of ids)
    await run('cora', id, {type: 'setDeadline', date: id === 'later' ? '2099-06-15' : today})
  for (const id of ids.slice(0, 3)) await approve(id)
  await newsroom.client('cora').patch('drafts.changed').set({title: 'Another'}).commit()
  await publishWorkflowDocument({...newsroom.as('eddie'), documentId: 'published'})

  const days = await calendarOf(today)
  expect(listed(days)).toEqual(
    ['waiting!', 'approved', 'changed!'].map((id) => `${today} deadline ${id}`),
  )
  expect(days).toMatchObject([{count: 3, warnings: 2}])
  expect(listed(await calendarOf('2099-06-01'))).toEqual(['2099-06-15 deadline later'])
})

test('versions are on the days of their releases, whether those are scheduled or only planned', async () => {
  newsroom.seed(
    definition(),
    {_id: 'versions.spring.a'},
    {_id: 'versions.spring.b', status: 'approved'},
    {_id: 'versions.spring.c', _system: {delete: true}},
    {_id: 'versions.single.a'},
    {_id: 'versions.soon.a'},
    {_id: 'versions.autumn.a'},
  )
  const intendedPublishAt = noonOf('2099-06-10')
  const days = await calendarOf('2099-06-01', {
    releases: [
      release('spring', 'scheduled', {intendedPublishAt}, noonOf('2099-06-12')),
      release('single', 'active', {intendedPublishAt, cardinality: 'one'}),
      release('soon', 'active', {intendedPublishAt, releaseType: 'asap'}),
      release('autumn', 'scheduled', {}, noonOf('2099-10-01')),
    ],
  })
  expect(listed(days)).toEqual([
    '2099-06-10 publish a!',
    '2099-06-12 publish a!',
    '2099-06-12 publish b',
    '2099-06-12 unpublish c',
  ])
  expect(days).toMatchObject([
    {releases: [], items: [{release: {isScheduled: false}}]},
    {releases: [{name: 'spring', isScheduled: true, count: 3, warnings: 1}]},
  ])
})

test('a review is due on a working day', async () => {
  const workingDays = {
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    weekdays: ['mon', 'tue', 'wed', 'thu', 'fri'],
  }
  const sentOn = (id: string, day: string) => ({
    _id: `drafts.${id}`,
    status: 'in-review',
    statuses: [{...oldEntry('in-review', 'In Review'), completedAt: noonOf(day)}],
  })
  newsroom.seed(
    definition({workingDays, review: {dueInDays: 1}}),
    sentOn('thursday', '2026-06-11'),
    sentOn('friday', '2026-06-12'),
    sentOn('saturday', '2026-06-13'),
    sentOn('earlier', '2026-04-01'),
    sentOn('later', '2026-08-03'),
  )
  expect(listed(await calendarOf('2026-06-01'))).toEqual([
    '2026-06-12 stage thursday',
    '2026-06-15 stage friday',
    '2026-06-15 stage saturday',
  ])
})

test('a live page is on the day on which it comes up for review', async () => {
  newsroom.seed(starter('simple', {reviewEveryDays: 90}), {_id: 'page'})
  const due = dayOf(Date.parse(lake.document('page')._updatedAt) + 90 * DAY_MS)
  expect(listed(await calendarOf(due))).toEqual([`${due} check page`])
  expect(await calendarOf(addDays(due, -60))).toEqual([])
})

test('a busy day is counted in full, and paged across workflows', async () => {
  const ids = Array.from({length: 200}, (_, at) => `s${String(at).padStart(3, '0')}`)
  const statuses = [{...oldEntry('draft', 'Draft'), event: 'setDeadline', deadline: '2099-06-15'}]
  newsroom.seed(definition())
  lake.seed([
    definition({_id: 'features', documentType: 'feature'}),
    ...ids.map((id, at) => ({
      _id: `drafts.${id}`,
      _type: at % 3 ? 'article' : 'feature',
      statuses,
    })),
  ])
  const [day] = await calendarOf('2099-06-01', {window: [25, 50]})
  expect(day.count).toBe(200)
  expect(day.items.map(({card}) => card.id)).toEqual(ids.slice(25, 50))
})

test("a version's deadline is there beside its draft's", async () => {
  newsroom.seed(starter('simple'), {}, {_id: 'versions.spring.story'})
  await run('cora', 'story', {type: 'setDeadline', date: '2099-06-15'})
  await run('cora', 'versions.spring.story', {type: 'setDeadline', date: '2099-06-16'})
  expect(listed(await calendarOf('2099-06-01'))).toEqual([
    '2099-06-15 deadline story',
    '2099-06-16 deadline story',
  ])
})

import {parseDefinition} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {cardOf} from '../../src/studio/tool/card'
import {Tally} from '../../src/studio/tool/insights/Tally'
import {definition} from '../support/definitions'

const DAY = 86_400_000
const workflow = parseDefinition(definition()).workflow!
const day = (date: number) => new Date(2026, 2, date, 12)

/** Each step is `[event, stage, day of March]`. */
function card(_id: string, ...steps: [string, string, number][]) {
  const statuses = steps.map(([event, statusSlug, date]) => ({
    event,
    statusSlug,
    completedAt: day(date).toISOString(),
  }))
  const last = statuses.at(-1)
  return cardOf(workflow, {
    _id,
    _type: 'article',
    status: last?.statusSlug,
    statuses,
    _arrivedAt: last?.completedAt,
  })
}

function measured(...cards: ReturnType<typeof card>[]) {
  const tally = new Tally(workflow, day(31))
  for (const {situation} of cards) tally.addPast(situation.trail.entries)
  tally.addWork(cards)
  return tally.measures()
}

test('the median and the 90th percentile are over the visits that have ended', () => {
  const ended = [1, 2, 3, 4, 10].map((days) =>
    card(
      `d${days}`,
      ['move', 'review', 1],
      ['approve', 'review', 1],
      ['move', 'approved', 1 + days],
    ),
  )
  const [, review] = measured(...ended, card('waiting', ['move', 'review', 1])).stages
  expect(review?.median).toBe(3 * DAY)
  expect(review?.p90).toBeCloseTo(7.6 * DAY, -7)
})

test('a start that was written with its move, and the wait for a new round, are not times in a stage', () => {
  const {stages} = measured(
    card('a', ['start', 'draft', 1], ['move', 'approved', 1], ['restart', 'draft', 20]),
  )
  expect(stages.map(({median}) => median)).toEqual([undefined, undefined, undefined])
})

test('throughput counts each sign-off in its week, from Monday to Sunday', () => {
  const signedOn = (date: number) =>
    card(`d${date}`, ['move', 'review', 1], ['move', 'approved', date])
  const {weeks} = measured(signedOn(22), signedOn(23), signedOn(29), signedOn(30))
  expect(weeks.slice(-3).map(({start, count}) => [start.getDate(), count])).toEqual([
    [16, 1],
    [23, 2],
    [30, 1],
  ])
})

test('a round is sent back once however often it is, and a withdrawal is not being sent back', () => {
  const submitted: [string, string, number][] = [
    ['start', 'draft', 1],
    ['move', 'review', 2],
  ]
  const {submissions} = measured(
    card(
      'twice',
      ...submitted,
      ['requestChanges', 'draft', 3],
      ['move', 'review', 4],
      ['move', 'draft', 5],
    ),
    card('withdrawn', ...submitted, ['withdraw', 'draft', 3]),
    card('unsubmitted', ['start', 'draft', 1]),
  )
  expect(submissions).toEqual({count: 2, sentBack: 1})
})

test('a record counts bypasses, a deleted draft, and once a round that went on in a release', () => {
  const tally = new Tally(workflow, day(31))
  const entry = (event, statusSlug, date, more = {}) => ({
    event,
    statusSlug,
    round: 1,
    completedBy: {userId: 'pada'},
    completedAt: day(date).toISOString(),
    ...more,
  })
  const submitted = [entry('start', 'draft', 1), entry('move', 'review', 2, {submits: true})]
  const bypass = (round) => entry('bypass', 'approved', 30, {signOff: true, round})
  tally.addPast([bypass(1), entry('publish', '', 30), bypass(2)])
  tally.addPast([...submitted, entry('requestChanges', 'draft', 3), entry('delete', '', 4)])
  tally.addPast([...submitted, entry('move', 'approved', 30, {signOff: true, release: 'spring'})])
  const {bypasses, weeks, submissions, stages} = tally.measures()
  expect([bypasses, weeks.at(-1).count, submissions]).toEqual([2, 3, {count: 2, sentBack: 1}])
  expect(stages[1].sentBack).toBe(0.5)
})

test('what is live, or off the path, is not stuck', () => {
  const {stuck} = measured(
    card('live', ['move', 'approved', 1]),
    card('drafts.spiked', ['move', 'spiked', 1]),
    card('drafts.new', ['move', 'review', 9]),
    card('drafts.old', ['move', 'approved', 2]),
  )
  expect(stuck.map(({id}) => id)).toEqual(['old', 'new'])
})

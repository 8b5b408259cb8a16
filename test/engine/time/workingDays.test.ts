import fc from 'fast-check'
import {parseDefinition} from 'sanity-plugin-workflows/engine'
import {describe, expect, test} from 'vitest'

import {
  daysWaited,
  dueAt,
  dueDay,
  overdueBefore,
  urgencyOf,
} from '../../../src/engine/time/workingDays'
import {definition} from '../../support/definitions'

const WEEK = ['mon', 'tue', 'wed', 'thu', 'fri']
const OSLO = {timeZone: 'Europe/Oslo', weekdays: WEEK, holidays: ['2027-05-17']}
const parse = (workingDays) => parseDefinition(definition({workingDays}))

test.each([
  ['Friday is due on Monday', '2027-01-08T15:00+01:00', 1, '2027-01-11T15:00+01:00', '2027-01-11'],
  [
    'Saturday is due when Monday ends',
    '2027-01-09T10:00+01:00',
    1,
    '2027-01-12T00:00+01:00',
    '2027-01-11',
  ],
  ['the clocks go forward', '2027-03-26T15:00+01:00', 1, '2027-03-29T15:00+02:00', '2027-03-29'],
  ['the clocks go back', '2027-10-29T15:00+02:00', 2, '2027-11-02T15:00+01:00', '2027-11-02'],
  ['a holiday is left out', '2027-05-14T09:00+02:00', 1, '2027-05-18T09:00+02:00', '2027-05-18'],
  [
    "Thursday night in New York is the team's Friday",
    '2027-01-07T20:00-05:00',
    1,
    '2027-01-11T02:00+01:00',
    '2027-01-11',
  ],
])('%s', (_, since, days, due, day) => {
  expect(dueAt(OSLO, Date.parse(since), days)).toBe(Date.parse(due))
  expect(dueDay(OSLO, Date.parse(since), days)).toBe(day)
})

test("a query's cutoff, a card and a reminder's count agree, in any zone and week", () => {
  const time = fc
    .integer({min: 0, max: 400 * 96})
    .map((step) => Date.parse('2027-01-01') + step * 900_000)
  const rules = fc.record({
    timeZone: fc.constantFrom(
      'Europe/Oslo',
      'America/Santiago',
      'Australia/Lord_Howe',
      'Asia/Kathmandu',
    ),
    weekdays: fc.subarray([...WEEK, 'sat', 'sun'], {minLength: 1}),
    holidays: fc.subarray(['2027-03-29', '2027-04-05', '2027-09-06']),
  })
  const agree = fc.property(
    rules,
    time,
    fc.integer({min: 1, max: 6}),
    fc.integer({min: -2, max: 2}),
    (days, since, count, nudge) => {
      const now = dueAt(days, since, count) + nudge * 1_800_000 + 1
      const isOverdue = nudge >= 0
      expect(since < overdueBefore(days, now, count)).toBe(isOverdue)
      expect(daysWaited(days, since, now) >= count).toBe(isOverdue)
    },
  )
  fc.assert(agree, {seed: 1, numRuns: 200})
})

test('a deadline is near from two working days before it, and missed when its day has ended in that zone', () => {
  const {workflow} = parse(OSLO)
  const on = (now: string) => urgencyOf(workflow, '2027-01-12', Date.parse(now))
  expect(
    ['01-07T12:00', '01-08T12:00', '01-12T22:59', '01-12T23:00'].map((time) => on(`2027-${time}Z`)),
  ).toEqual(['later', 'near', 'near', 'missed'])
})

describe('an imported definition', () => {
  test.each([
    '2027-05-17',
    '2027/5/17',
    '17.05.2027',
    '17/05/2027',
    '5/17/2027',
    '17 May 2027',
    'May 17th, 2027',
    '17-may-2027',
    '2027-05-17T00:00:00Z',
  ])('may write a holiday as %s', (date) =>
    expect(parse({...OSLO, holidays: [date]}).workflow.workingDays).toEqual(OSLO),
  )

  test('may have its lists as text, and its zone in any case', () => {
    const {workflow} = parse({
      timeZone: 'europe/oslo',
      weekdays: 'Monday-Thu, FRI',
      holidays: 'May 17, 2027; 03.04.2027, 2027-12-25',
    })
    expect(workflow.workingDays).toEqual({
      ...OSLO,
      holidays: ['2027-05-17', '2027-04-03', '2027-12-25'],
    })
  })

  test.each([
    [
      {holidays: ['03/04/2027']},
      'workingDays.holidays[0] "03/04/2027" could be 2027-04-03 or 2027-03-04',
    ],
    [{holidays: ['2027-02-30']}, '"2027-02-30" is not a date'],
    [{holidays: ['17.05.27']}, 'is not a date'],
    [{holidays: [46524]}, '"46524" is not a date'],
    [{timeZone: 'Europe/Olso'}, 'workingDays.timeZone "Europe/Olso" is not a time zone'],
    [{timeZone: undefined}, 'workingDays.timeZone is missing'],
    [{weekdays: []}, 'workingDays.weekdays needs at least one day'],
    [{weekdays: ['montag']}, '"montag" is not a day of the week'],
  ])('is refused for %j', (fields, message) => {
    const {workflow, problems} = parse({...OSLO, ...fields})
    expect([workflow, problems.map((one) => one.message)]).toEqual([
      null,
      [expect.stringContaining(message)],
    ])
  })

  test('has no working days where the form has left them empty', () => {
    const {workflow, problems} = parse({_type: 'workflow.workingDays', weekdays: []})
    expect([workflow.workingDays, problems]).toEqual([undefined, []])
  })
})

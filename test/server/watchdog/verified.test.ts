import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {ROBOT, USERS} from '../../../dev-studio/lake/project/members'
import {runningLake} from '../../lake/running-lake'
import {starter} from '../../support/definitions'
import {daysAgo, Desk} from '../desk'

const lake = await runningLake()
const desk = new Desk(lake)
const approveAndMove = {type: 'approve', advance: true} as const

beforeEach(() => {
  lake.setMembers([...Object.values(USERS), ROBOT])
  desk.seed(starter('simple'))
  desk.news()
})

/** Eddie's approval, written with someone's token. */
async function reviewWith(user: string) {
  await desk.act('cora', {type: 'move', to: 'in-review'})
  await runWorkflowCommand({
    ...desk.as('eddie'),
    client: desk.client(user),
    command: approveAndMove,
  })
}

async function watch(watchdog = {}) {
  const {violations, unverified} = await desk.notifier({watchdog}).sweep()
  return [
    ...violations.flatMap(({breaches}) => breaches.map(({refusal}) => refusal.cause)),
    ...unverified.map(() => 'not verified'),
  ]
}

test.each([
  ['eddie', {}, []],
  ['ada', {}, []],
  ['cora', {}, ['forged', 'forged']],
  ['robot', {}, ['forged', 'forged']],
  ['robot', {trustedRobots: ['probot']}, []],
])(
  "entries in Eddie's name with the token of %s, given %j, while Ada's is the server's",
  async (user, options, found) => {
    await reviewWith(user)
    await desk.publish()
    expect(await watch(options)).toEqual(found)
  },
)

const TAMPERINGS = {
  altered: (trail) => trail.with(2, {...trail[2], completedAt: daysAgo(1)}),
  reordered: ([start, move, ...rest]) => [move, start, ...rest],
  removed: (trail) => trail.slice(1),
}

describe.each(['drafts.story', 'story'])('on %s', (id) => {
  test.each(Object.entries(TAMPERINGS))('an entry that was %s is reported', async (_, tamper) => {
    await reviewWith('eddie')
    if (id === 'story') await desk.publish()
    await desk
      .client('eddie')
      .patch(id)
      .set({statuses: tamper(desk.trail(id))})
      .commit()
    if (id !== 'story') await desk.publish()
    expect(await watch()).toContain('tampered')
  })
})

test('a forgery is found in a release too, and an honest one is verified', async () => {
  const version = 'versions.spring.story'
  await reviewWith('eddie')
  await desk.publish()
  for (const [user, found] of [
    ['eddie', []],
    ['cora', ['forged', 'forged']],
  ] as const) {
    await desk.client('ada').releases.create({releaseId: user})
    const documentId = version.replace('spring', user)
    await desk.client('cora').create({...lake.document('story'), _id: documentId, title: user})
    await desk.act('cora', {type: 'restart'}, documentId)
    await runWorkflowCommand({
      ...desk.as('eddie'),
      documentId,
      client: desk.client(user),
      command: approveAndMove,
    })
    await desk.client('ada').releases.publish({releaseId: user})
    expect(await watch()).toEqual(found)
  }
})

test('history that has expired, or is withheld, verifies nothing', async () => {
  await reviewWith('cora')
  await desk.publish()
  const allow = lake.inject({
    match: ({path}) => path.includes('/history/'),
    fault: {type: 'fail', status: 403},
    times: Infinity,
  })
  expect(await watch()).toEqual(['not verified'])
  allow()
  lake.expireHistory()
  expect(await watch()).toEqual(['not verified'])
})

test("only the round's own history is read", async () => {
  for (let at = 0; at < 120; at++)
    await desk
      .client('cora')
      .patch('drafts.story')
      .set({title: `${at}`})
      .commit()
  await reviewWith('cora')
  await desk.publish()
  await desk.client('cora').create({...lake.document('story'), _id: 'drafts.story', title: 'Next'})
  await desk.act('cora', {type: 'restart'})
  await desk.act('eddie', approveAndMove)
  await desk.publish()
  expect(await watch()).toEqual([])
  expect(lake.requests.filter(({query}) => query.toTransaction)).toEqual([])
})

test('a round of more than one page of history is verified', async () => {
  await desk.act('cora', {type: 'start'})
  for (let at = 0; at < 120; at++)
    await desk
      .client('cora')
      .patch('drafts.story')
      .set({title: `${at}`})
      .commit()
  await reviewWith('eddie')
  await desk.publish()
  expect(await watch()).toEqual([])
})

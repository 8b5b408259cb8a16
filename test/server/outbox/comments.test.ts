import {checkPublishable} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {digestOfEvents, messageOf} from '../../../src/server/channels/message'
import {backendOf} from '../../../src/store/situation/backend'
import {runCommand} from '../../../src/store/commands/runCommand'
import {runningLake} from '../../lake/running-lake'
import {refusalOf, TASKS_DATASET} from '../../store/newsroom'
import {comment} from '../../support/comments'
import {cora} from '../../support/people'
import {APPROVE, automatic, Team} from '../Team'

const lake = await runningLake()
const team = new Team(lake)
const GATE = {requireResolvedComments: true, gatingOverrideRoles: ['administrator']}
const ONWARD = {type: 'move', to: 'approved'} as const
const addon = () => team.client('eddie', {dataset: TASKS_DATASET})

function begin(at: number, gate: object = GATE) {
  const stored = automatic()
  team.begin({...stored, stages: stored.stages.with(at, {...stored.stages[at], ...gate})})
  lake.seed([], TASKS_DATASET)
  return team.act('cora', {type: 'move', to: 'in-review'})
}

function submitWithCommentsElsewhere() {
  const comments = {read: async () => ({source: 'elsewhere'}), areElsewhere: () => true}
  return runCommand(
    {...backendOf(team.client('cora')), comments},
    {...team.as('cora'), command: {type: 'move', to: 'in-review'}, actor: () => cora},
  )
}

describe('a stage that requires resolved comments', () => {
  beforeEach(() => begin(1))

  test('is not left while a thread is open, from the moment that it is written until it is resolved', async () => {
    await addon().create(comment('a', 'story'))
    await expect(team.act('eddie', APPROVE)).rejects.toMatchObject({
      code: 'comments-open',
      refusals: [{details: {count: 1}}],
    })
    await addon().patch('a').set({status: 'resolved'}).commit()
    await team.act('eddie', APPROVE)
    expect([await team.outcome(), await team.alarms()]).toEqual(['published', []])
  })

  test("counts neither replies, nor another document's threads, nor a release's", async () => {
    const others = [
      comment('a', 'story', {parentCommentId: 'x'}),
      comment('b', 'other'),
      comment('c', 'story', {}, {documentVersionId: 'spring'}),
    ]
    lake.seed(others, TASKS_DATASET)
    expect(await refusalOf(team.act('eddie', APPROVE))).toBeUndefined()
  })

  test('is overridden with a reason by its roles, which the publisher trusts', async () => {
    lake.seed([comment('a', 'story')], TASKS_DATASET)
    await team.act('eddie', {type: 'approve'})
    const override = {...ONWARD, override: true, reason: 'Only a typo'}
    expect(await refusalOf(team.act('eddie', override))).toBe('role-to-pass-comments')
    await team.act('ada', override)
    expect(team.trail().at(-1)).toMatchObject({override: true, itemKey: 'comments'})
    expect([await team.outcome(), await team.alarms()]).toEqual(['published', []])
  })

  test.each([
    ['comments-off', () => lake.setFeatures({comments: false})],
    [
      'comments-unavailable',
      () =>
        lake.inject({
          match: ({path}) => path.endsWith(TASKS_DATASET),
          fault: {type: 'fail', status: 403},
        }),
    ],
  ])('stays shut as %s', async (cause, spoil) => {
    spoil()
    expect(await refusalOf(team.act('eddie', APPROVE))).toBe(cause)
  })

  test('stays shut on a server, where Studio keeps its comments elsewhere', async () => {
    await team.act('cora', {type: 'move', to: 'draft'})
    await submitWithCommentsElsewhere()
    expect(await refusalOf(team.act('eddie', APPROVE))).toBe('comments-elsewhere')
  })
})

test('nothing is published from such a stage while a thread is open', async () => {
  await begin(2)
  await team.act('eddie', APPROVE)
  lake.seed([comment('a', 'story')], TASKS_DATASET)
  expect((await checkPublishable(team.as('eddie'))).refusals).toMatchObject([
    {code: 'comments-open'},
  ])
  expect(await team.outcome()).toBe('waiting comments-open')
  await team.act('ada', {type: 'override', reason: 'Only a typo'})
  expect(await team.outcome()).toBe('published')
})

test('a request for changes says how many threads are open, with no gate too', async () => {
  await begin(1, {})
  lake.seed([comment('a', 'story'), comment('b', 'story')], TASKS_DATASET)
  await team.act('eddie', {type: 'requestChanges', reason: 'See my comments'})
  await team.notifier().handle('story')
  const {lines} = messageOf(team.received.find(({type}) => type === 'changes-requested'))
  expect(lines[0].text).toBe('2 comments on it are still open.')
})

test('so does an approval that they hold back, in a digest too', async () => {
  await begin(1)
  lake.seed([comment('a', 'story')], TASKS_DATASET)
  await team.act('eddie', {type: 'approve'})
  await team.notifier().handle('story')
  const {lines} = digestOfEvents(team.received.filter(({type}) => type === 'approved'))
  expect(lines[0].text).toMatch(/approved "First" \(.*\)\. One comment on it is still open\.$/)
})

test('a gate that is added during a review knows that the comments are elsewhere', async () => {
  const stored = automatic()
  team.begin(stored)
  await submitWithCommentsElsewhere()
  await team.redefine({stages: stored.stages.with(1, {...stored.stages[1], ...GATE})})
  expect(await refusalOf(team.act('eddie', APPROVE))).toBe('comments-elsewhere')
})

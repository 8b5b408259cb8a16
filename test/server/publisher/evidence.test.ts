import {migrateWorkflowDocument, runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {ROBOT, USERS} from '../../../dev-studio/lake'
import {runningLake} from '../../lake/running-lake'
import {DAY, skip} from '../../support/clock'
import {starter} from '../../support/definitions'
import {action, APPROVE, automatic, DRAFT, EVERYONE, IDS, Team} from '../Team'

const lake = await runningLake()
const team = new Team(lake)
const VERSION = 'versions.spring.story'

const copyOf = (id: string, _id: string) => {
  const {_updatedAt, ...copy} = lake.document(id)
  return {...copy, _id}
}
const copyTo = (versionId: string, baseId: string) =>
  team.door('eddie', action('document.version.create', {publishedId: 'story', versionId, baseId}))
const discard = (versionId: string) =>
  team.door('eddie', action('document.version.discard', {versionId}))
const onRelease = (what: string, releaseId = 'spring') =>
  team.client('ada').action(action(`release.${what}`, {releaseId}))

describe.each([
  ['squashed', true],
  ['dropped', true],
  ['squashed', false],
] as const)('with expired history %s, and keepRecord %s', (expired, keepRecord) => {
  beforeEach(() => {
    team.begin(automatic('simple', {keepRecord}))
    lake.setRetention({days: 3, expired})
  })

  test('a page that two people handled accuses nobody once its history has expired', async () => {
    await team.goLive()
    const record = await team.record()
    skip(4 * DAY)
    expect([await team.alarms(), await team.verdict()]).toEqual([[], 'expired'])
    await team.notifier().catchUp()
    expect(await team.record()).toEqual(record)
  })

  test('what the server has verified stays verified', async () => {
    await team.review()
    expect(await team.outcome()).toBe('published')
    skip(40 * DAY)
    expect([await team.alarms(), await team.verdict()]).toEqual([[], 'verified'])
  })

  test('a forged approval is not verified because the server wrote last', async () => {
    await team.act('cora', {type: 'move', to: 'in-review'})
    await runWorkflowCommand({...team.as('eddie'), client: team.client('cora'), command: APPROVE})
    await team.type({orderRank: 'a'}, 'robot')
    skip(4 * DAY)
    expect([await team.outcome(), team.liveTitle]).toEqual(['refused not-verified', undefined])
  })

  test('a story whose assignment has passed out of history is published', async () => {
    await team.act('eddie', {type: 'assign', role: 'author', userId: 'pcora'})
    skip(4 * DAY)
    await team.review()
    expect(await team.outcome()).toBe('published')
  })

  test('so is one that was in review for longer than history lasts', async () => {
    await team.act('cora', {type: 'move', to: 'in-review'})
    lake.settle()
    await team.publisher().catchUp()
    skip(30 * DAY)
    await team.act('eddie', APPROVE)
    expect(await team.outcome()).toBe('published')
  })
})

describe.each([true, false])('with keepRecord %s', (keepRecord) => {
  beforeEach(async () => {
    team.begin(automatic('simple', {keepRecord}))
    await team.client('ada').releases.create({releaseId: 'spring'})
  })

  test('a reverted release raises no alarm', async () => {
    await team.goLive()
    const before = copyOf('story', 'versions.revert.story')
    await team.client('cora').create({...copyOf('story', VERSION), title: 'Second'})
    await team.review(VERSION)
    await onRelease('publish')
    await team.client('ada').releases.create({releaseId: 'revert'})
    await team.client('ada').create(before)
    await team.act('ada', {type: 'overwrite', reason: 'Reverting'}, before._id)
    await onRelease('publish', 'revert')
    expect([team.liveTitle, await team.alarms()]).toEqual(['First', []])
  })

  test('an approved draft that goes to a release and back is published', async () => {
    await team.review()
    await copyTo(VERSION, DRAFT)
    await discard(DRAFT)
    await copyTo(DRAFT, VERSION)
    await discard(VERSION)
    expect([await team.outcome(), await team.alarms()]).toEqual(['published', []])
  })

  test('a release that was archived and brought back raises no alarm', async () => {
    await team.client('cora').create(copyOf(DRAFT, VERSION))
    await team.review(VERSION)
    for (const what of ['archive', 'unarchive', 'publish']) await onRelease(what)
    expect([team.liveTitle, await team.alarms(), await team.verdict()]).toEqual([
      'First',
      [],
      'verified',
    ])
  })

  test('a deleted page is restored to the first stage, and nobody is accused', async () => {
    await team.goLive()
    const draft = {publishedId: 'story', attributes: copyOf('story', DRAFT)}
    await team.door('eddie', action('document.delete', {publishedId: 'story', includeDrafts: []}))
    await team.door(
      'ada',
      action('document.create', {...draft, ifExists: 'fail'}),
      action('document.replaceDraft', draft),
    )
    expect(team.draft).toMatchObject({title: 'First'})
    await expect(team.door('eddie', action('document.publish', IDS))).rejects.toMatchObject({
      code: 'stage-not-publishable',
    })
    expect(await team.verdict()).not.toBe('broken')
    expect((await team.record()).slice(-2)).toEqual(
      keepRecord ? ['delete by eddie', 'restore by ada'] : [],
    )
    await team.review()
    expect([await team.outcome(), await team.alarms()]).toEqual(['published', []])
  })

  test('taking the reasons out of a live trail raises no alarm', async () => {
    await team.act('cora', {type: 'move', to: 'in-review', reason: 'Private'})
    await team.act('eddie', APPROVE)
    await team.outcome()
    const paths = team.trail('story').map(({_key}) => `statuses[_key=="${_key}"].reason`)
    await team.client('ada').patch('story').unset(paths).commit()
    expect([await team.alarms(), await team.verdict()]).toEqual([[], 'verified'])
  })

  test.each([
    ['the review stage gets another slug', {'stages[1].slug.current': 'second-look'}],
    ['a field is added to the ignored ones', {ignoreFields: ['orderRank', 'teaser']}],
  ])('work that was submitted before %s is published', async (_, change) => {
    await team.type({teaser: 'Read on'})
    await team.act('cora', {type: 'move', to: 'in-review'})
    await team.redefine(change)
    await team.act('eddie', APPROVE)
    expect(await team.outcome()).toBe('published')
  })

  test('so is work whose live copy was reordered during a command', async () => {
    await team.goLive()
    await team.type({title: 'Second'})
    team.interfere('story', () => ({orderRank: 'b'}))
    await team.review()
    expect([await team.outcome(), team.liveTitle]).toEqual(['published', 'Second'])
  })

  test('a draft that waits in the stage that publishes is published after that stage is renamed', async () => {
    await team.review()
    await team.redefine({'stages[2].slug.current': 'ready'})
    lake.settle()
    expect(await team.publisher().catchUp()).toMatchObject([{state: 'published'}])
  })

  describe.each(['saw it go live', 'did not run then'])('where the server %s', (when) => {
    beforeEach(async () => {
      await team.goLive()
      if (when === 'saw it go live') await team.notifier().handle('story')
      skip(60_000)
    })

    test.each([0, 30])('a demoted approver raises no alarm %i days later', async (days) => {
      lake.setMembers(
        EVERYONE.map((one) => (one === USERS.eddie ? {...one, role: 'contributor'} : one)),
      )
      skip(days * DAY)
      expect(await team.alarms()).toEqual([])
    })

    test.each([0, 30])('nor does a raised quorum %i days later', async (days) => {
      await team.redefine({'stages[1].requiredApprovals': 2})
      skip(days * DAY)
      expect(await team.alarms()).toEqual([])
    })
  })

  test("what the server wrote in someone's name stays verified when it gets a new token", async () => {
    await team.act('cora', {type: 'move', to: 'in-review'})
    await team.outcome()
    await runWorkflowCommand({...team.as('eddie'), client: team.client('robot'), command: APPROVE})
    lake.setMembers([...Object.values(USERS), {...ROBOT, key: 'next', id: 'pnext'}])
    team.serverKey = 'next'
    expect([await team.outcome(), await team.alarms(), await team.verdict()]).toEqual([
      'published',
      [],
      'verified',
    ])
  })

  test("today's gates still hold back what is not yet live", async () => {
    await team.act('cora', {type: 'move', to: 'in-review'})
    await team.outcome()
    await team.act('eddie', APPROVE)
    await team.redefine({'stages[1].requiredApprovals': 2})
    expect(await team.outcome()).toMatch(/^waiting .*approval/)
    expect(team.liveTitle).toBeUndefined()
  })

  test('a migrated page stays in order after its history has expired', async () => {
    await team.goLive()
    await team.notifier().handle('story')
    await migrateWorkflowDocument({
      ...team.as('ada'),
      live: true,
      set: {price: 1},
      reason: 'Backfill',
    })
    await team.redefine({'stages[1].requiredApprovals': 2})
    expect(await team.alarms()).toEqual([])
  })
})

test('pages that arrive whole from nowhere get one neutral message for the run', async () => {
  team.begin(starter('simple'))
  await team.goLive()
  await team.alarms()
  const page = JSON.stringify(copyOf('story', 'story'))
  for (const id of ['one', 'two'])
    await team.client('ada').create(JSON.parse(page.replaceAll('story', id)))
  team.news()
  expect(await team.alarms()).toEqual([])
  expect(team.received).toMatchObject([
    {type: 'unverified', recipients: [{id: 'pada'}], documents: [{id: 'one'}, {id: 'two'}]},
  ])
  expect(await team.verdict('one')).toBe('arrived')
  team.news()
  await team.alarms()
  expect(team.news()).toEqual([])
})

test('a correction that is sent back to review past overridden tasks raises no alarm', async () => {
  team.begin(automatic('newsroom'))
  const overriding = {type: 'move', to: 'in-review', override: true, reason: 'No time'} as const
  for (const title of ['First', 'Second']) {
    await team.type({title}, 'eddie')
    await team.act('eddie', overriding)
    await team.act('ada', APPROVE)
    expect([await team.outcome(), await team.alarms()]).toEqual(['published', []])
  }
})

test("an import's triggers send one message, and the next sweep has the other pages", async () => {
  team.begin(starter('simple'))
  await team.goLive()
  const page = JSON.stringify(copyOf('story', 'story'))
  skip(new Date().setUTCMinutes(70) - Date.now())
  for (const id of ['one', 'two', 'three']) {
    await team.client('ada').create(JSON.parse(page.replaceAll('story', id)))
    await team.notifier().handle(id)
  }
  await team.alarms()
  const told = team.received.filter(({type}) => type === 'unverified')
  expect(told.map(({documents}) => documents.map(({id}) => id))).toEqual([
    ['one'],
    ['three', 'two'],
  ])
})

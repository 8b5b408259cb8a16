import {migrateWorkflowDocument} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {DAY, skip} from '../../support/clock'
import {offRamp, starter} from '../../support/definitions'
import {action, automatic, DRAFT, IDS, Team} from '../Team'

const lake = await runningLake()
const team = new Team(lake)
const offRamps = [offRamp('pulled', {unpublishOnEntry: true})]
const unpublishRoles = ['reviewer']
const ask = () => team.act('cora', {type: 'requestUnpublishing', reason: 'Out of date'})

const ROUTES = {
  'Unpublish': () => team.door('eddie', action('document.unpublish', IDS)),
  'the API': () => team.client('eddie').action(action('document.unpublish', IDS)),
  'a delete of the live copy': () => team.client('eddie').delete('story'),
  'an off-ramp': () => team.act('eddie', {type: 'move', to: 'pulled', reason: 'Wrong'}),
  async 'a release'() {
    const {releases} = team.client('eddie')
    await releases.create({releaseId: 'spring'})
    await team.door(
      'eddie',
      action('document.version.unpublish', {
        publishedId: 'story',
        versionId: 'versions.spring.story',
      }),
    )
    await releases.publish({releaseId: 'spring'})
  },
}

/** The triggers of the draft and the live copy, as a deployed server gets them. */
async function serve(): Promise<string[]> {
  for (const id of ['story', DRAFT]) {
    await team.publisher().handle(id)
    await team.notifier().handle(id)
  }
  return team.news()
}

describe.each([true, false])('with a publisher, and keepRecord %s', (keepRecord) => {
  beforeEach(async () => {
    team.begin(automatic('simple', {keepRecord, offRamps, unpublishRoles}))
    await team.review()
    await serve()
    skip(60_000)
  })

  describe.each(Object.entries(ROUTES))('a page that is taken down by %s', (route, takeDown) => {
    test('stays down, though a correction was signed off before', async () => {
      await team.type({title: 'Second'})
      await team.review()
      await takeDown()
      expect(await team.outcome()).toBe(
        route === 'an off-ramp' ? 'waiting' : 'waiting was-taken-down',
      )
      expect((await serve()).filter((news) => news.startsWith('publish'))).toEqual([])
      skip(40 * DAY)
      await serve()
      expect([team.liveTitle, await team.reminders()]).toEqual([undefined, []])
    })

    test('answers the request, tells its asker, and can be asked about again after it is back', async () => {
      await ask()
      await serve()
      await takeDown()
      expect((await serve()).filter((news) => /publish/.test(news))).toEqual([
        'unpublished to cora',
      ])
      skip(60_000)
      if (route === 'an off-ramp') await team.act('eddie', {type: 'move', to: 'draft'})
      await team.type({title: 'Corrected'})
      await team.review()
      await serve()
      expect([team.liveTitle, lake.document('story').workflowNeedsAttention]).toEqual([
        'Corrected',
        undefined,
      ])
      await ask()
      expect(await serve()).toContain('unpublishing-requested to eddie')
    })
  })

  test('a correction that was approved before the take-down does not go live by being moved on', async () => {
    await team.type({title: 'Second'})
    await team.act('cora', {type: 'restart'})
    await team.act('ada', {type: 'approve'})
    await ROUTES['the API']()
    await team.act('cora', {type: 'move', to: 'approved'})
    expect(await team.outcome()).toBe('waiting was-taken-down')
  })

  test('nobody hears that a page is down when it is back, or that it is published when it is down', async () => {
    await ask()
    await team.act('eddie', {type: 'takeDown'})
    await team.door('eddie', action('document.publish', IDS))
    expect(await serve()).not.toContain('unpublished to cora')
    await team.type({title: 'Second'})
    await team.review()
    await team.outcome()
    await ROUTES.Unpublish()
    expect(await serve()).not.toContain('published to cora')
  })

  test.each(['Unpublish', 'a delete of the live copy', 'a delete that history has lost'])(
    'after %s, a release asks before it puts the page back',
    async (route) => {
      const _id = 'versions.later.story'
      await team.client('ada').releases.create({releaseId: 'later'})
      await team.client('cora').create({...lake.document('story'), _id, title: 'Second'})
      await team.review(_id)
      await (ROUTES[route] ?? ROUTES['a delete of the live copy'])()
      if (!ROUTES[route]) await serve().then(() => lake.expireHistory())
      const asked = []
      team.confirmPutBack = async (pages) => (asked.push(...pages), asked.length > 1)
      const run = () => team.door('ada', action('release.publish', {releaseId: 'later'}))
      await expect(run()).rejects.toMatchObject({refusals: [{cause: 'was-taken-down'}]})
      expect(asked).toMatchObject([
        {document: {_id}, down: {entry: {completedBy: {userId: 'peddie'}}}},
      ])
      await run()
      expect(team.liveTitle).toBe('Second')
    },
  )

  test('a request publishes nothing, and granting it reports no failure', async () => {
    const {_rev} = lake.document('story')
    await ask()
    expect(await serve()).toEqual([
      'unpublishing-requested to ada',
      'unpublishing-requested to eddie',
    ])
    expect(lake.document('story')._rev).toBe(_rev)
    await team.act('eddie', {type: 'takeDown'})
    expect([await serve(), team.liveTitle]).toEqual([['unpublished to cora'], undefined])
  })

  test('the asker is told when the page is deleted, draft and all', async () => {
    await ask()
    await serve()
    await team
      .client('eddie')
      .action(action('document.delete', {publishedId: 'story', includeDrafts: [DRAFT]}))
    expect(await serve()).toEqual(['unpublished to cora'])
  })
})

test('with no publisher, nobody is prompted to publish a page that is down, and an editor still can', async () => {
  team.begin(starter('simple', {unpublishRoles}))
  await team.goLive()
  await ask()
  await team.act('eddie', {type: 'takeDown'})
  skip(4 * DAY)
  expect(await team.reminders()).toEqual([])
  await team.door('eddie', action('document.publish', IDS))
  expect([team.liveTitle, await team.alarms()]).toEqual(['First', []])
})

test('a page that was taken down while it was in no workflow stays down when it is back in one', async () => {
  team.begin(automatic('simple', {filter: 'section != "sport"', reviewEdits: false}))
  await team.review()
  await serve()
  await team.type({section: 'sport'})
  await team.publish()
  skip(60_000)
  await ROUTES.Unpublish()
  await serve()
  await team.type({section: 'news'})
  await serve()
  expect([team.liveTitle, await team.outcome()]).toEqual([undefined, 'waiting was-taken-down'])
})

test('the asker is told of a page that went live and was deleted while the server was down', async () => {
  team.begin(starter('simple', {unpublishRoles}))
  await team.review()
  await serve()
  await team.door('eddie', action('document.publish', IDS))
  await ask()
  await team.client('eddie').transaction().delete('story').delete(DRAFT).commit()
  await team.notifier().catchUp()
  expect(team.news()).toEqual(['unpublished to cora'])
})

describe('with a record', () => {
  beforeEach(async () => {
    team.begin(automatic('simple', {unpublishRoles, bypassRoles: ['administrator']}))
    await team.goLive()
    await serve()
  })

  test('a take-down that set off no trigger is recorded, though the publisher saw it first', async () => {
    await team.type({title: 'Second'})
    await team.act('cora', {type: 'restart'})
    await serve()
    await team.client('eddie').delete('story')
    await team.outcome()
    await team.notifier().catchUp()
    expect((await team.record()).at(-1)).toBe('unpublish by eddie')
  })

  test('a delete stays a delete when a draft is made before the server looks', async () => {
    skip(4 * DAY)
    await team.client('eddie').delete('story')
    skip(60_000)
    await team.type({title: 'Again'})
    await serve()
    expect((await team.record()).at(-1)).toBe('delete by eddie')
  })

  test('migrating a live page does not answer a request that it carries', async () => {
    await ask()
    await team.publish()
    await migrateWorkflowDocument({
      ...team.as('ada'),
      live: true,
      set: {price: 1},
      reason: 'Backfill',
    })
    expect((await serve()).filter((news) => news.startsWith('unpublished'))).toEqual([])
    expect(lake.document('story').workflowNeedsAttention).toBe(true)
  })
})

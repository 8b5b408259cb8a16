import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test, vi} from 'vitest'

import {ROBOT} from '../../../dev-studio/lake'
import {backendOf} from '../../../src/store/situation/backend'
import {chainOf} from '../../../src/store/evidence/chain'
import {examine, notesIdOf} from '../../../src/store/evidence/examine'
import {inspect} from '../../../src/store/evidence/inspect'
import {rewind} from '../../../src/store/history/rewind'
import {examinerOf} from '../../../src/server/run/examiner'
import {runningLake} from '../../lake/running-lake'
import {DAY, skip} from '../../support/clock'
import {definition} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {APPROVE, automatic, DRAFT, EVERYONE, Team} from '../Team'

// How much of history is read, and what is kept of it.

const lake = await runningLake()
const team = new Team(lake)
const SUBMIT = {type: 'move', to: 'in-review'} as const
const VERSION = 'versions.spring.story'
const isHistory = ({path}) => path.includes('/history/')
const reads = () => lake.requests.splice(0).filter(isHistory)
const stored = () => lake.document(notesIdOf('story'))
const look = (options = {}, id = 'story', trusted = []) =>
  examine(examinerOf(backendOf(team.client('robot')), trusted), id, {keeps: true, ...options})
const states = async (...given) =>
  [...(await look(...given)).findings.values()].map(({state}) => state).join(' ')
const save = (count: number, _id = DRAFT) => {
  for (let n = 0; n < count; n++) lake.seed([{_type: 'article', ...lake.document(_id), _id, n}])
}

beforeEach(() => team.begin(automatic()))

describe('the server reads', () => {
  test('page after page, back to the beginning of the round and no further', async () => {
    save(150)
    skip(60_000)
    await team.act('cora', SUBMIT)
    save(150)
    expect([await states(), reads().length]).toEqual(['sound sound', 2])
  })

  test('further, if an entry says that it is later than it is', async () => {
    await team.act('cora', SUBMIT)
    const late = team.trail().map((entry) => ({...entry, completedAt: '2099-01-01T00:00:00Z'}))
    team.begin(automatic())
    await team.type({status: 'in-review', statuses: late})
    save(150)
    expect(await states()).toBe('sound sound')
  })

  test('back to its last look, and no further', async () => {
    await team.goLive()
    save(120)
    skip(60_000)
    await team.type({n: -1})
    await look()
    skip(60_000)
    await team.client('eddie').delete('story')
    save(120)
    reads()
    expect([(await look()).takeDowns.length, reads().length]).toEqual([1, 2])
  })

  test('one whole page at first, where Studio reads only the round', async () => {
    await team.goLive()
    await team.client('eddie').delete('story')
    skip(60_000)
    await team.type({title: 'Again'})
    skip(60_000)
    await team.act('cora', SUBMIT)
    expect([
      (await look({keeps: false})).takeDowns.length,
      (await look()).takeDowns.length,
    ]).toEqual([0, 1])
  })

  test('and with no round, Studio reads one page too', async () => {
    lake.seed([{_id: 'story', _type: 'article'}])
    await team.client('eddie').delete('story')
    save(99)
    expect([(await look({keeps: false})).takeDowns.length, reads().length]).toEqual([1, 1])
  })

  test('again only when a copy of its own has changed or gone', async () => {
    team.seed(automatic(), {_id: VERSION})
    await team.goLive()
    await team.type({title: 'Second'})
    await look({}, VERSION)
    save(1, VERSION)
    reads()
    await look()
    expect(reads()).toEqual([])
    await team.client('eddie').delete('story')
    expect((await look()).takeDowns).toHaveLength(1)
  })

  test('or when a robot may be trusted by now', async () => {
    lake.setMembers([...EVERYONE, {...ROBOT, key: 'site', id: 'psite'}])
    await team.act('cora', SUBMIT)
    await runWorkflowCommand({
      ...team.as('eddie'),
      client: team.client('site'),
      command: {type: 'approve'},
    })
    expect(await states()).toBe('sound sound forged')
    expect(await states({}, 'story', ['psite'])).toBe('sound sound sound')
  })

  test('but not for what has arrived or expired', async () => {
    await team.act('cora', SUBMIT)
    lake.expireHistory()
    skip(60_000)
    await team
      .client('cora')
      .createOrReplace({...team.draft, statuses: [...team.trail(), oldEntry('draft')]})
    expect(await states()).toBe('arrived')
    reads()
    await look()
    expect(reads()).toEqual([])
  })

  test("at most twenty copies, and none of another page's", async () => {
    const versions = Array.from({length: 30}, (_, at) => `versions.r${at}.story`)
    await look({versions: ['drafts.other', ...versions]})
    const [{path}] = reads()
    expect([path.split(',').length, path.includes('other')]).toEqual([20, false])
  })
})

describe('a round that was made in a release', () => {
  beforeEach(async () => {
    await team.client('ada').delete(DRAFT)
    await team.client('ada').releases.create({releaseId: 'spring'})
    team.seed(automatic(), {_id: VERSION})
    await team.review(VERSION)
  })

  test('is followed there from a draft, by its entries', async () => {
    await team.client('cora').create({...lake.document(VERSION), _id: DRAFT})
    expect([await states(), reads().length]).toEqual(['sound sound sound sound', 1])
  })

  test('is still watched there at a later look at the page', async () => {
    await team.type({})
    await team.client('cora').create({_id: 'versions.summer.story', _type: 'article'})
    await team.act('cora', SUBMIT)
    await look({}, 'versions.summer.story')
    await team.act('cora', SUBMIT, 'versions.summer.story')
    await team.type({title: 'Other'})
    expect((await look()).findings.size).toBe(4)
  })
})

describe('notes', () => {
  test('are kept for a trail whose history is gone, from the time of its last write', async () => {
    await team.goLive()
    skip(60_000)
    await team.type({title: 'Second'})
    skip(10 * DAY)
    await look()
    expect(stored()).toMatchObject({page: 'story', findings: [], through: team.draft._updatedAt})
  })

  test('and for a page that has gone, but not by Studio', async () => {
    await team.review()
    await look({keeps: false})
    expect(stored()).toBeUndefined()
    await team.client('ada').delete(DRAFT)
    await look()
    const {through} = stored()
    expect(stored().findings).toHaveLength(4)
    lake.expireHistory()
    await team.type({title: 'Again'})
    skip(10 * DAY)
    await look()
    expect(stored().through > through).toBe(true)
  })

  test('name a forger by the people that Studio knows, or else by id', async () => {
    await team.act('cora', SUBMIT)
    await runWorkflowCommand({...team.as('eddie'), client: team.client('cora'), command: APPROVE})
    const people = [
      {id: 'pada', name: 'Ada'},
      {id: 'pcora', name: 'Cora'},
    ]
    const {faults} = await inspect(backendOf(team.client('eddie')), 'story', {people})
    expect(faults[0].refusal.details).toEqual({named: 'peddie', author: 'Cora'})
  })
})

describe('a write that history does not have yet', () => {
  const attempts = async () => (
    await rewind(team.client('ada'), [DRAFT, 'story'], () => false),
    reads().length
  )

  test('is waited for a few times, while it is recent', async () => {
    lake.setRetention({expired: 'dropped'})
    lake.expireHistory()
    expect(await attempts()).toBe(5)
    skip(6000)
    expect(await attempts()).toBe(1)
  })

  test('unless it is older than all that was asked for', async () => {
    lake.seed([{_id: 'story', _type: 'article'}])
    skip(1500)
    await team.type({title: 'Second'})
    await rewind(team.client('ada'), [DRAFT, 'story'], () => true)
    expect(reads()).toHaveLength(1)
  })

  test('and a failure that may pass is tried again', async () => {
    lake.inject({match: isHistory, fault: {type: 'fail', status: 503}})
    expect(await attempts()).toBe(2)
  })
})

test('history is undone across its pages, each transaction once', async () => {
  save(199)
  const {moments, earliest} = await rewind(team.client('ada'), [DRAFT], () => false)
  expect([moments.length, earliest.size, moments.at(-1).before.get(DRAFT).n]).toEqual([200, 0, 197])
  expect(moments.at(-1).before.get(DRAFT)).not.toHaveProperty('_rev')
})

test('a live page is followed back to a version whose entries do not name it, as older ones do not', async () => {
  team.begin(definition(), {_id: VERSION})
  await team.act('cora', {type: 'move', to: 'approved'}, VERSION)
  const {status, statuses} = lake.document(VERSION)
  team.begin(definition(), {_id: VERSION})
  await team.client('ada').releases.create({releaseId: 'spring'})
  for (const {judgedId: _judgedId, ...entry} of statuses) {
    const patch = team.client('cora').patch(VERSION).setIfMissing({statuses: []})
    await patch.append('statuses', [entry]).set({status: entry.statusSlug}).commit()
  }
  await team.client('ada').releases.publish({releaseId: 'spring'})
  expect([lake.document('story').status, await states()]).toEqual([status, 'sound sound'])
})

test('Studio follows a draft back to the versions that it knows of', async () => {
  team.begin(definition(), {_id: VERSION})
  await team.act('cora', {type: 'start'}, VERSION)
  const [{judgedId: _judgedId, ...entry}] = lake.document(VERSION).statuses
  team.begin(definition(), {_id: VERSION})
  await team
    .client('cora')
    .patch(VERSION)
    .set({status: 'draft', statuses: [entry]})
    .commit()
  await team.client('eddie').create({...lake.document(VERSION), _id: DRAFT})
  const state = async (versions) =>
    (await inspect(backendOf(team.client('ada')), DRAFT, {versions})).state
  expect([await state([]), await state([VERSION])]).toEqual(['not-verified', 'verified'])
})

test('notes are kept for a draft with an expired trail, beside a live copy that has none', async () => {
  team.begin(automatic(), {status: 'draft', statuses: [oldEntry('draft')]}, {_id: 'story'})
  lake.expireHistory()
  await look()
  expect(stored()).toMatchObject({isLive: true, findings: []})
})

test.each([
  [true, 150],
  [false, 200],
])(
  'with trimTrail %s, notes keep the newest %i findings of entries that are gone',
  async (trimTrail, count) => {
    team.begin(automatic('simple', {trimTrail}))
    for (const title of ['Second', 'Third']) {
      await team.goLive()
      await look()
      await team.type({title})
    }
    await team.review()
    await look()
    const own = chainOf(team.draft).map(({id}) => id)
    const gone = Array.from({length: 200}, (_, at) => ({_key: `gone${at}`, state: 'sound'}))
    lake.seed([{...stored(), findings: [...stored().findings, ...gone]}])
    const kept = [...(await look({looksAgain: true})).findings.keys()]
    expect(kept.filter((key) => key.startsWith('gone'))).toEqual(
      gone.slice(-count).map(({_key}) => _key),
    )
    expect(kept).toEqual(expect.arrayContaining(own))
  },
)

test('history is read for no more than a hundred pages', async () => {
  const client = team.client('ada')
  const fullPage = Array.from({length: 100}, (_, id) => JSON.stringify({id})).join('\n')
  const request = vi.spyOn(client, 'request').mockResolvedValue(fullPage)
  skip(60_000)
  await rewind(client, [DRAFT], () => false)
  expect(request.mock.calls.filter(([{url, uri}]) => isHistory({path: url ?? uri}))).toHaveLength(
    100,
  )
})

import {fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {fingerprintOf} from '../../../src/engine/content/fingerprint'
import {recordIdOf} from '../../../src/store/record/record'
import {runningLake} from '../../lake/running-lake'
import {action, APPROVE, automatic, DRAFT, IDS, Team} from '../../server/Team'
import {skip} from '../../support/clock'
import {starter} from '../../support/definitions'
import {refusalOf} from '../newsroom'

const lake = await runningLake()
const team = new Team(lake)
const DAY = 86_400_000
const VERSION = 'versions.spring.story'
const RECORD = recordIdOf('story')
const ROUND = ['restart', 'move', 'approve', 'move']

const fieldsOf = (text: string) =>
  Object.fromEntries(Array.from({length: 25}, (_, at) => [`field${at}`, `${text} ${at}`]))
const trailBytes = () => JSON.stringify(lake.document('story').statuses).length
const publish = () => team.door('eddie', action('document.publish', IDS))
const copy = (from: string, _id: string) => lake.seed([{...lake.document(from), _id}])

async function publishAgain(title: string) {
  await team.type({title})
  await team.goLive()
}

beforeEach(async () => {
  team.begin(starter('simple'), fieldsOf('First'))
  await team.goLive()
})

test('a page of 25 fields carries one round, under 4 kB, even if every field changes', async () => {
  for (let round = 2; round <= 6; round++) {
    await team.type(round % 2 ? fieldsOf(`Text ${round}`) : {title: `Title ${round}`})
    await team.goLive()
    expect(team.events('story')).toEqual(ROUND)
    expect(trailBytes()).toBeLessThan(round % 2 ? 3500 : 3000)
  }
  expect(team.trail('story')[0].round).toBe(6)
  expect(await team.record()).toHaveLength(6 * 5)
  expect([await team.verdict(), await team.alarms()]).toEqual(['verified', []])
})

test.each([
  ['the first stage', ['draft', 'in-review']],
  ['the review', ['in-review']],
])(
  'a round that begins by a move back to %s is trimmed, verified and published',
  async (_, moves) => {
    await team.redefine({stages: automatic().stages})
    for (const title of ['Second', 'Third']) {
      await team.type({title})
      for (const to of moves) await team.act('cora', {type: 'move', to})
      await team.act('eddie', APPROVE)
      expect(await team.outcome()).toBe('published')
      expect(team.trail('story')).toHaveLength(moves.length + 2)
    }
    expect([await team.verdict(), await team.alarms()]).toEqual(['verified', []])
  },
)

test.each([
  ['the first stage', ['draft', 'in-review']],
  ['the review', ['in-review']],
])(
  'a made-up entry from before a move back to %s passes no other content off as reviewed',
  async (_, moves) => {
    await team.redefine({stages: automatic().stages, trimTrail: false})
    await team.type({title: 'Libel', orderRank: 'a'})
    const [fingerprint, whole] = [
      fingerprintOf({...team.draft, title: 'Benign'}, ['orderRank']),
      fingerprintOf(team.draft, []),
    ]
    const madeUp = {
      ...team.trail().at(-1),
      _key: 'x-0',
      event: 'confirm',
      signOff: false,
      completedBy: {userId: 'pcora'},
      fingerprint,
      whole,
    }
    await team.client('cora').patch(DRAFT).append('statuses', [madeUp]).commit()
    for (const to of moves) await team.act('cora', {type: 'move', to})
    await team.type({title: 'Benign'})
    await team.act('eddie', APPROVE)
    await team.type({title: 'Libel'})
    expect(await team.outcome()).toBe('waiting changed-since-approval')
  },
)

test('a round that was sent back before a field was ignored is verified and published', async () => {
  await team.redefine({stages: automatic().stages})
  await team.type({title: 'Second'})
  await team.review()
  await team.act('ada', {type: 'requestChanges', reason: 'Not yet'})
  await team.redefine({ignoreFields: ['field3']})
  await team.review()
  expect(await team.outcome()).toBe('published')
})

test('rounds that were never published are dropped too, and a change to the live page is still noticed', async () => {
  for (const title of ['Second', 'Third', 'Fourth']) {
    await team.type({title})
    await team.review()
  }
  expect(team.events()).toEqual(ROUND)
  await team.client('eddie').patch('story').set({field1: 'Mended in place'}).commit()
  expect(await refusalOf(publish())).toBe('live-changed')
})

test('a draft can follow a copy of its own earlier round that a release has put live', async () => {
  await team.type({title: 'Second'})
  await team.review()
  copy(DRAFT, VERSION)
  await team.type({title: 'Third'})
  await team.review()
  await team.door('eddie', action('document.publish', {...IDS, draftId: VERSION}))
  await publish()
  expect(team.liveTitle).toBe('Third')
})

test.each([DRAFT, VERSION])(
  '%s is refused when the live page has had rounds that it lacks',
  async (id) => {
    const stale = lake.document('story')
    await publishAgain('Second')
    await publishAgain('Third')
    lake.seed([{...stale, _id: id, title: 'From long ago'}])
    await team.review(id)
    const publishing = team.door('eddie', action('document.publish', {...IDS, draftId: id}))
    expect(await refusalOf(publishing)).toMatch(/^live-(?:trail-)?changed$/)
  },
)

test('a bypass stays on the page until a second person has looked at it', async () => {
  await team.type({title: 'Urgent'})
  await team.act('ada', {type: 'bypass', reason: 'Urgent'})
  await publish()
  await publishAgain('Third')
  expect(team.events('story')).toEqual(['bypass', ...ROUND])
  await team.act('eddie', {type: 'acknowledge'})
  await publishAgain('Fourth')
  expect(team.events('story')).toEqual(ROUND)
})

test('turned on later, with the record, it trims at the next round and loses no reason', async () => {
  team.begin(starter('simple', {trimTrail: false, keepRecord: false}))
  await team.act('cora', {type: 'move', to: 'in-review', reason: 'Please'})
  await team.act('eddie', APPROVE)
  await publish()
  await publishAgain('Second')
  expect(team.trail('story')).toHaveLength(8)
  await team.redefine({trimTrail: true})
  await publishAgain('Third')
  expect(team.trail('story')).toHaveLength(12)

  await team.redefine({keepRecord: true})
  await publishAgain('Fourth')
  expect(team.events('story')).toEqual(ROUND)
  const record = await fetchWorkflowRecord(team.as('ada'))
  expect(record.filter(({event}) => event !== 'publish')).toHaveLength(16)
  expect(record[1].reason).toBe('Please')
})

test.each([
  ['deleted', () => team.client('cora').delete(RECORD)],
  [
    'emptied',
    () =>
      team
        .client('cora')
        .patch(RECORD)
        .set({entries: [{_key: 'x'}]})
        .commit(),
  ],
])('what a record that was %s lacks is put in it before it is dropped', async (_, damage) => {
  const keys = team.trail('story').map(({_key}) => _key)
  await damage()
  skip(DAY)
  await publishAgain('Second')
  expect(team.events('story')).toEqual(ROUND)
  expect(lake.document(RECORD).entries.map(({_key}) => _key)).toEqual(expect.arrayContaining(keys))
})

test('a round asks for no record, and so costs the same however many there have been', async () => {
  await publishAgain('Second')
  const before = lake.requests.length
  await publishAgain('Third')
  const reads = lake.requests.slice(before).filter(({path}) => path.startsWith('/data/doc/'))
  expect(reads.length).toBeGreaterThan(0)
  expect(reads.filter(({path}) => path.includes('workflow.record'))).toEqual([])
})

test('the record keeps the names that people had', async () => {
  await team.act('ada', {type: 'assign', role: 'reviewer', userId: 'peddie'})
  const record = await fetchWorkflowRecord(team.as('ada'))
  expect(record.map(({userName}) => userName?.split(' ')[0]).join()).toBe(
    'Cora,Cora,Eddie,Eddie,Eddie,Ada',
  )
  expect(record.at(-1).assigneeName).toBe('Eddie Editor')
})

test('a server that was down for two rounds sends what it would have without trimming', async () => {
  const sent = []
  for (const trimTrail of [false, true]) {
    team.begin(starter('simple', {trimTrail}))
    await team.tick()
    await team.act('ada', {type: 'assign', role: 'author', userId: 'pcora'})
    await team.goLive()
    await publishAgain('Second')
    await publishAgain('Third')
    sent.push((await team.tick()).sort())
  }
  expect(sent[0].length).toBeGreaterThan(5)
  expect(sent[1]).toEqual(sent[0])
})

test('dropping entries by hand is tampering, whatever stands in for them', async () => {
  await team.type({title: 'Second'})
  await team.review()
  const signedOff = lake.document(DRAFT).statuses
  await team.type({title: 'Third'})
  await team.review()
  const {earlier} = lake.document(DRAFT).statuses[0]
  await team.act('cora', {type: 'move', to: 'draft'})
  const [first, ...rest] = team.trail()
  await team
    .client('cora')
    .patch(DRAFT)
    .set({statuses: [{...rest.at(-1), earlier}]})
    .commit()
  expect([first.earlier, signedOff[0].earlier]).not.toContain(undefined)
  expect(await team.verdict(DRAFT)).toBe('broken')
})

describe('a record that is the only full history', () => {
  const LOSSES = {
    'record-deleted': () => team.client('cora').delete(RECORD),
    'record-shortened': () =>
      team.client('cora').patch(RECORD).unset(['entries[event=="publish"]']).commit(),
  }
  const alarms = () =>
    team.received
      .splice(0)
      .flatMap(({breaches = []}) =>
        breaches.map(({refusal}) => `${refusal.cause} ${refusal.details.user}`),
      )
  async function tick() {
    lake.settle()
    await team.server().tick()
    return alarms()
  }

  beforeEach(() => publishAgain('Second'))

  test.each(Object.entries(LOSSES))(
    'a tick reports %s once, a month after the last round',
    async (cause, lose) => {
      skip(2000)
      expect(await tick()).toEqual([])
      skip(30 * DAY)
      expect(await tick()).toEqual([])
      await lose()
      expect(await tick()).toEqual([`${cause} Cora Contributor`])
      await publishAgain('Third')
      expect(await tick()).toEqual([])
      expect(await team.alarms()).toEqual([cause])
    },
  )

  test('once history has expired, the alarm names nobody', async () => {
    await LOSSES['record-deleted']()
    skip(400 * DAY)
    expect(await team.alarms()).toEqual(['record-incomplete'])
  })

  test('a script that publishes the record has lost nothing', async () => {
    await team
      .client('ada')
      .action(action('document.publish', {draftId: RECORD, publishedId: RECORD.slice(7)}))
    await publishAgain('Third')
    expect(await team.alarms()).toEqual([])
  })
})

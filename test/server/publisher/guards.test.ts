import {
  fetchWorkflowRecord,
  publishWorkflowDocument,
  runWorkflowCommand,
} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {ROBOT, USERS} from '../../../dev-studio/lake'
import {fieldDigests, storedDigests} from '../../../src/engine/content/fieldDigests'
import {fingerprintOf} from '../../../src/engine/content/fingerprint'
import {personRef} from '../../../src/server/run/context'
import {backendOf} from '../../../src/store/situation/backend'
import {notesIdOf} from '../../../src/store/evidence/examine'
import {inspect} from '../../../src/store/evidence/inspect'
import {rewind} from '../../../src/store/history/rewind'
import {fetchTransactions} from '../../../src/store/history/transactions'
import {runningLake} from '../../lake/running-lake'
import {refusalOf} from '../../store/newsroom'
import {DAY, skip} from '../../support/clock'
import {action, APPROVE, automatic, DRAFT, EVERYONE, IDS, Team} from '../Team'

// One test for each guard of verification and publishing, as near to it as can be.

const lake = await runningLake()
const team = new Team(lake)
const SUBMIT = {type: 'move', to: 'in-review'} as const
const LIBEL = {_id: DRAFT, _type: 'article', title: 'Libel'}

const findings = () => lake.document(notesIdOf('story'))?.findings.map(({state}) => state)
const historyReads = () => lake.requests.filter(({path}) => path.includes('/history/')).length
const inspection = () =>
  inspect(backendOf(team.client('eddie')), 'story', {nameOf: (id) => id.slice(1)})

beforeEach(() => team.begin(automatic()))

/** Has someone append the entry that a command would write for them, with some of its fields changed. */
async function appendAltered(user: string, command, fields: object) {
  const before = team.draft
  await team.act(user, command)
  const {status} = team.draft
  const entries = team.trail().slice(before.statuses.length)
  const altered = entries.with(-1, {...entries.at(-1), ...fields})
  team.begin(automatic())
  await team.act('cora', SUBMIT)
  await team.client(user).patch(DRAFT).set({status}).append('statuses', altered).commit()
  await team.outcome()
}

describe("an entry in its author's own name", () => {
  test.each([
    ['nothing', {}, 'sound'],
    [
      'only words and times',
      {statusLabel: 'Other', completedAt: '2020-01-01T00:00:00Z', reason: 'Why', round: 7},
      'sound',
    ],
    ['its fingerprint', {fingerprint: fingerprintOf(LIBEL, [])}, 'unruly'],
    ['the whole content', {whole: fingerprintOf(LIBEL, [])}, 'unruly'],
    [
      "its fields' digests",
      {digests: storedDigests(fieldDigests(LIBEL, [], new WeakMap()))},
      'unruly',
    ],
    ['what it carries', {carries: 'abc'}, 'unruly'],
    ['having a round', {round: undefined}, 'unruly'],
    ['a skipped stage', {skipped: [{_key: 'in-review'}]}, 'unruly'],
    ['its workflow', {workflowId: 'other'}, 'unruly'],
    ['its event', {event: 'unheard-of'}, 'sound'],
  ])('that lies about %s', async (_, fields, state) => {
    await team.act('cora', SUBMIT)
    await appendAltered('eddie', APPROVE, fields)
    expect(findings().slice(0, 4)).toEqual(['sound', 'sound', 'sound', state])
  })
})

describe('the Audit Trail', () => {
  const approveWith = async (user: string, more = {}) => {
    await team.act('cora', SUBMIT)
    await runWorkflowCommand({
      ...team.as('eddie'),
      client: team.client(user),
      command: APPROVE,
      ...more,
    })
  }

  test('names the member who wrote in another name, and the entries', async () => {
    await approveWith('cora')
    const fault = {refusal: {cause: 'forged', details: {named: 'eddie', author: 'cora'}}}
    expect(await inspection()).toMatchObject({
      state: 'broken',
      faults: [
        {...fault, entry: {event: 'approve'}},
        {...fault, entry: {event: 'move'}},
      ],
    })
  })

  test('names a robot that wrote for someone, and blames nobody', async () => {
    await approveWith('robot')
    expect(await inspection()).toMatchObject({
      state: 'verified',
      writtenBy: ['probot'],
      faults: [],
      suspects: [],
    })
  })

  test('does not blame an account that is gone', async () => {
    await approveWith('robot')
    lake.setMembers(Object.values(USERS))
    expect(await inspection()).toMatchObject({state: 'not-verified', gap: 'untrusted', faults: []})
  })

  test('does not blame someone whose role has changed', async () => {
    await team.review()
    lake.setMembers(
      EVERYONE.map((one) => (one === USERS.eddie ? {...one, role: 'contributor'} : one)),
    )
    expect(await inspection()).toMatchObject({
      state: 'not-verified',
      gap: 'unruly',
      faults: [],
      writtenBy: [],
    })
  })

  test('does not vouch for a role that it cannot check', async () => {
    await team.redefine({'roles[0].attribute': {key: 'desk', value: 'news'}})
    await team.act('eddie', SUBMIT)
    await runWorkflowCommand({...team.as('cora'), projectRoles: ['editor'], command: APPROVE})
    expect(await team.verdict()).toBe('unruly')
  })

  test('names whoever removed an entry, once', async () => {
    await team.review()
    await team.client('cora').patch(DRAFT).unset(['statuses[-1]']).commit()
    for (const title of ['Second', 'Third']) {
      await team.type({title})
      await team.outcome()
    }
    expect((await inspection()).faults).toMatchObject([
      {refusal: {cause: 'tampered', details: {author: 'cora'}}},
    ])
  })

  test('holds nothing against a live page for what was later done to its draft', async () => {
    await team.goLive()
    skip(60_000)
    await team.act('cora', {type: 'restart'})
    await team
      .client('cora')
      .patch(DRAFT)
      .set({statuses: team.trail('story')})
      .commit()
    await team.client('cora').delete(DRAFT)
    skip(60_000)
    await team.client('eddie').patch('story').set({orderRank: 'b'}).commit()
    expect(await team.verdict()).toBe('verified')
  })

  test('says when history is withheld, and writes nothing', async () => {
    await team.goLive()
    lake.inject({match: ({path}) => path.includes('/history/'), fault: {type: 'fail', status: 403}})
    expect(await inspection()).toMatchObject({state: 'not-verified', gap: 'withheld'})
    expect([await team.verdict(), findings()]).toEqual(['verified', undefined])
  })

  test('does not take a failure for an answer', async () => {
    await team.review()
    lake.inject({match: ({path}) => path.includes('/history/'), fault: {type: 'fail', status: 400}})
    await expect(inspection()).rejects.toMatchObject({statusCode: 400})
  })

  test('nor an error that comes as a line of the answer', async () => {
    await team.review()
    const fault = {type: 'error-line', description: 'Out of memory'} as const
    lake.inject({match: ({path}) => path.includes('/history/'), fault, times: Infinity})
    await expect(fetchTransactions(team.client('ada'), [DRAFT])).rejects.toThrow(
      'could not read the history of drafts.story: Out of memory',
    )
  })

  test('calls Sanity by its name', async () => {
    await team.goLive()
    await team.notifier().handle('story')
    lake.seed([{...lake.document('story'), title: 'Changed'}], 'production', '<system>')
    await team.notifier().handle('story')
    const {event, completedBy} = (await fetchWorkflowRecord(team.as('ada'))).at(-1)
    expect([event, personRef([], completedBy.userId).name]).toEqual(['publish', 'Sanity'])
  })

  test('follows a live page back to a version that no entry names', async () => {
    await team.review()
    await team.client('ada').releases.create({releaseId: 'spring'})
    await team.client('ada').create({...team.draft, _id: 'versions.spring.story'})
    await team.client('ada').delete(DRAFT)
    await team.client('ada').releases.publish({releaseId: 'spring'})
    expect(await team.verdict()).toBe('verified')
  })
})

describe("the server's notes", () => {
  test('spare it history while nothing has changed', async () => {
    await team.act('cora', SUBMIT)
    await team.outcome()
    const reads = historyReads()
    await team.outcome()
    expect([reads > 0, historyReads()]).toEqual([true, reads])
  })

  test('are not kept for a document that has no trail', async () => {
    await team.outcome()
    expect(findings()).toBeUndefined()
  })

  test('keep a forgery on file after its history has expired', async () => {
    await team.act('cora', SUBMIT)
    await runWorkflowCommand({...team.as('eddie'), client: team.client('cora'), command: APPROVE})
    await team.outcome()
    skip(10 * DAY)
    expect([await team.outcome(), await team.verdict()]).toEqual(['refused forged', 'broken'])
  })

  test("do not blame a review route's unknown token", async () => {
    lake.setMembers([...EVERYONE, {...ROBOT, key: 'site', id: 'psite'}])
    await team.act('cora', SUBMIT)
    const entry = {
      ...team.trail().at(-1),
      _key: 'link-2',
      event: 'approve',
      completedBy: {userId: 'peddie'},
      byLink: true,
    }
    await team.client('site').patch(DRAFT).append('statuses', [entry]).commit()
    await team.outcome()
    expect(findings().at(-1)).toBe('untrusted')
  })
})

describe('history is undone', () => {
  const past = () => rewind(team.client('ada'), [DRAFT], () => false)
  const isHistory = ({path}) => path.includes('/history/')

  test('only from the revision that it ends in', async () => {
    let times = 1
    lake.inject({
      match(request) {
        if (isHistory(request) && times-- > 0) lake.seed([{...LIBEL, title: 'Ahead', more: true}])
        return false
      },
      fault: {type: 'delay', ms: 0},
    })
    const {moments, latest} = await past()
    expect([
      latest.get(DRAFT).title,
      ...moments.map(({before}) => before.get(DRAFT)?.title),
    ]).toEqual(['Ahead', undefined, 'First'])
  })

  test('and not at all while it will not come level', async () => {
    let count = 0
    lake.inject({
      match: (request) => (isHistory(request) && lake.seed([{...LIBEL, count: count++}]), false),
      fault: {type: 'delay', ms: 0},
    })
    expect(await refusalOf(past())).toBe('busy')
  })

  test('no further than is asked', async () => {
    for (const title of ['Second', 'Third']) await team.type({title})
    const {earliest} = await rewind(team.client('ada'), [DRAFT], () => true)
    expect(earliest.get(DRAFT).title).toBe('Second')
  })
})

describe('a change to the live copy between the verdict and the write is not overwritten', () => {
  beforeEach(async () => {
    await team.goLive()
    await team.type({title: 'Second'})
    await team.review()
  })

  const WAYS = {
    'a script': () => publishWorkflowDocument(team.as('eddie')),
    'the door': () => team.door('eddie', action('document.publish', IDS)),
  }

  test.each(Object.entries(WAYS))('by %s', async (_, publish) => {
    team.interfere('story', () => ({price: 2}))
    expect(await refusalOf(publish())).toBe('live-changed')
    expect(lake.document('story')).toMatchObject({title: 'First', price: 2})
  })
})

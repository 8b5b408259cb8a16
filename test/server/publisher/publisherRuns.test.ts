import {createWorkflowPublisher} from 'sanity-plugin-workflows/server'
import {beforeEach, describe, expect, test} from 'vitest'

import {notesIdOf} from '../../../src/store/evidence/examine'
import {runningLake} from '../../lake/running-lake'
import {isContentWrite} from '../../store/newsroom'
import {DAY, skip} from '../../support/clock'
import {definition, gatedBy, offRamp, starter, task} from '../../support/definitions'
import {APPROVE, automatic, DRAFT, Team} from '../Team'

// What a run of the publisher looks at, and what it says. `publisher.test.ts` has what it lets through.

const lake = await runningLake()
const team = new Team(lake)
const SUBMIT = {type: 'move', to: 'in-review'} as const
const VERSION = 'versions.spring.story'
const isVerified = (id = 'story') => lake.document(notesIdOf(id)) !== undefined
const failures = () => team.trail().filter(({event}) => event === 'publishFailure')
const catchUp = () => (lake.settle(), team.publisher().catchUp())
const withLast = (fields: object, more = {}) => {
  const stored = automatic('simple', more)
  return {...stored, stages: stored.stages.with(-1, {...stored.stages.at(-1), ...fields})}
}

beforeEach(() => team.begin(automatic()))

test('it needs a token', () => {
  expect(() => createWorkflowPublisher({client: team.client('ada', {token: undefined})})).toThrow(
    'needs a `client` with a token',
  )
})

describe('catchUp', () => {
  test('verifies new entries, and publishes what is due however old, in a renamed stage too', async () => {
    team.seed(automatic(), {_id: 'drafts.old'}, {_id: 'drafts.new'})
    lake.setRetention({days: 90})
    await team.review()
    await team.act('cora', SUBMIT, 'old')
    skip(2 * DAY)
    await team.act('cora', SUBMIT, 'new')
    skip(3 * DAY)
    await team.redefine({'stages[2].slug.current': 'ready'})
    expect(await catchUp()).toEqual([{documentId: 'story', state: 'published', refusals: []}])
    expect([isVerified('old'), isVerified('new')]).toEqual([false, true])
  })

  test('looks at a status that was set by hand, and at no workflow that has no publisher', async () => {
    lake.seed([
      starter('simple', {_id: 'pages', documentType: 'page'}),
      definition({documentType: 'x', stages: 1}),
    ])
    lake.seed([{_id: 'drafts.page', _type: 'page', status: 'approved'}])
    await team.type({status: 'approved'})
    expect((await catchUp()).map(({documentId}) => documentId)).toEqual(['story'])
  })

  test('does without a heartbeat that its token may not write, and reports one that fails', async () => {
    const failing = (status) =>
      lake.inject({
        match: ({body}) => /heartbeat/.test(JSON.stringify(body)),
        fault: {type: 'fail', status},
      })
    failing(403)
    expect(await catchUp()).toEqual([])
    failing(400)
    await expect(catchUp()).rejects.toThrow('Injected')
  })

  test('goes on after a failure, and then reports it', async () => {
    team.seed(automatic(), {_id: 'drafts.other'})
    await team.review()
    await team.act('cora', SUBMIT, 'other')
    lake.inject({match: ({path}) => path.includes('/history/'), fault: {type: 'fail', status: 400}})
    await expect(catchUp()).rejects.toMatchObject({
      message: expect.stringMatching(/^Not every draft could be judged: .*Injected/),
      errors: [{statusCode: 400}],
    })
    expect(team.liveTitle).toBe('First')
  })
})

describe('a trigger', () => {
  test('for a version has that verified, and leaves the draft be', async () => {
    team.seed(automatic(), {_id: VERSION})
    await team.client('ada').delete(DRAFT)
    await team.act('cora', SUBMIT, VERSION)
    expect(await team.publisher().handle(VERSION)).toEqual({
      documentId: 'story',
      state: 'waiting',
      refusals: [],
    })
    expect(isVerified()).toBe(true)
  })

  test('does nothing in a workflow that has no publisher', async () => {
    team.begin(starter('simple'), {}, {_id: VERSION})
    await team.review()
    await team.act('cora', SUBMIT, VERSION)
    expect((await team.publisher().handle(VERSION)).state).toBe('waiting')
    expect(isVerified()).toBe(false)
  })

  test('has a draft verified that is not due, and gives no reason', async () => {
    const stored = automatic('simple', {offRamps: [offRamp('held', {enablePublishing: true})]})
    const early = {...stored.stages[1], enablePublishing: true}
    for (const [definitionNow, command] of [
      [stored, SUBMIT],
      [stored, {type: 'move', to: 'held', reason: 'Wait'}],
      [{...stored, stages: stored.stages.with(1, early)}, SUBMIT],
    ]) {
      team.begin(definitionNow)
      await team.act('cora', command)
      expect([await team.outcome(), isVerified()]).toEqual(['waiting', true])
    }
  })

  test('leaves a draft that has lost its stage', async () => {
    await team.type({status: 'gone'})
    expect(await team.outcome()).toBe('waiting')
  })
})

describe('work that people have yet to finish is no failure', () => {
  test.each([
    ['approvals-missing', {requiredApprovals: 1}],
    ['tasks-open', gatedBy(task('Check'))],
  ])('%s', async (cause, last) => {
    team.begin(withLast(last))
    await team.review()
    expect([await team.outcome(), failures()]).toEqual([`waiting ${cause}`, []])
  })

  test('an edit after the sign-off', async () => {
    await team.review()
    await team.type({title: 'Second'})
    expect([await team.outcome(), failures()]).toEqual(['waiting changed-since-approval', []])
  })

  test('an open comment', async () => {
    team.begin(withLast({requireResolvedComments: true}))
    await team.review()
    const target = {documentType: 'article', document: {_ref: 'story'}}
    lake.seed([{_id: 'c', _type: 'comment', status: 'open', target}], 'production-comments')
    expect([await team.outcome(), failures()]).toEqual(['waiting comments-open', []])
  })

  test.each([
    ['sent back', () => ({status: 'in-review'}), 'stage-not-publishable'],
    ['retyped for ever', () => ({orderRank: Math.random()}), 'busy'],
  ])('a draft that is %s while it is being published', async (_, fields, cause) => {
    team.begin(automatic('simple', {ignoreFields: ['orderRank']}))
    await team.review()
    lake.inject({
      match: ({path}) => (
        path.includes('/actions/') && lake.seed([{...team.draft, ...fields()}]),
        false
      ),
      fault: {type: 'delay', ms: 0},
    })
    expect([await team.outcome(), failures()]).toEqual([`waiting ${cause}`, []])
  })

  test('a draft that only asks for its page to be taken down', async () => {
    team.begin(automatic('simple', {unpublishRoles: ['reviewer']}))
    await team.goLive()
    await team.act('cora', {type: 'requestUnpublishing', reason: 'Old'})
    expect([await team.outcome(), failures()]).toEqual(['waiting nothing-to-do', []])
  })
})

test('a page that is down waits, and says so, whether Studio or the API took it down', async () => {
  for (const client of [
    (...request) => team.door('eddie', ...request),
    (one) => team.client('eddie').action(one),
  ]) {
    team.begin(automatic())
    await team.goLive()
    await client({
      actionType: 'sanity.action.document.unpublish',
      draftId: DRAFT,
      publishedId: 'story',
    })
    expect(await team.outcome()).toBe('waiting was-taken-down')
    expect(team.events().at(-1)).toBe('takeDown')
  }
})

describe('a failure', () => {
  beforeEach(async () => {
    team.begin(automatic('simple', {reviewEdits: false, keepRecord: false}))
    await team.review()
  })

  test("is written once, in the robot's name, and again for other content or after another step", async () => {
    await Promise.all([team.outcome(), team.outcome()])
    expect(await team.outcome()).toBe('refused not-reviewed')
    expect(failures()).toMatchObject([
      {byRobot: true, completedBy: {userId: 'probot'}, reason: expect.stringMatching(/\w/)},
    ])
    await team.type({title: 'Second'})
    await team.outcome()
    await team.act('ada', {type: 'assign', role: 'author', userId: 'pcora'})
    await team.outcome()
    expect(failures()).toHaveLength(3)
  })

  test('is written again when its cause is another', async () => {
    team.begin(automatic())
    await team.review()
    lake.expireHistory()
    skip(DAY)
    const first = await team.outcome()
    await team.redefine({reviewEdits: false})
    expect([first, await team.outcome()]).toEqual(['refused not-verified', 'refused not-reviewed'])
    expect(failures()).toHaveLength(2)
  })

  test('has another key in a copy that lacks it', async () => {
    const before = team.draft
    await team.outcome()
    const [{_key}] = failures()
    lake.seed([before])
    await team.outcome()
    expect(failures().map((entry) => entry._key === _key)).toEqual([false])
  })

  test('is not written to a draft that has changed meanwhile', async () => {
    const isNote = (request) =>
      isContentWrite(request) && JSON.stringify(request.body).includes('publishFailure')
    const edit = () => team.draft.title === 'First' && lake.seed([{...team.draft, title: 'Second'}])
    lake.inject({
      match: (request) => (isNote(request) && edit(), false),
      fault: {type: 'delay', ms: 0},
    })
    expect([await team.outcome(), failures()]).toEqual(['waiting not-reviewed', []])
  })

  test.each([400, 403])('that cannot be written, with a %i, is thrown', async (status) => {
    lake.inject({
      match: ({body}) => /publishFailure/.test(JSON.stringify(body)),
      fault: {type: 'fail', status},
    })
    await expect(team.outcome()).rejects.toThrow(/Injected|may not|permission/i)
  })
})

test("a page whose live copy's workflow cannot be told is not replaced", async () => {
  await team.goLive()
  await team.type({title: 'Second', section: 'news'})
  await team.act('cora', {type: 'restart'})
  await team.act('eddie', APPROVE)
  const rivals = ['one', 'other'].map((_id) =>
    starter('simple', {_id, filter: '!defined(section)', priority: 9}),
  )
  lake.seed(rivals)
  expect(await team.outcome()).toBe('refused competing-definitions')
})

test('a forger is named as people know them', async () => {
  team.begin(automatic('simple', {keepRecord: false}))
  await team.act('cora', SUBMIT)
  const submitted = team.draft
  await team.act('eddie', APPROVE)
  const {status, statuses} = team.draft
  team.begin(automatic('simple', {keepRecord: false}), submitted)
  await team.type({status, statuses})
  const {refusals} = await team.publisher().handle(DRAFT)
  expect(refusals.map(({message}) => message)).toEqual([
    'An entry in the name of Eddie Editor was written by Cora Contributor.',
  ])
})

test('a live page that follows no workflow is replaced', async () => {
  team.begin(
    automatic('simple', {filter: 'section == "news"'}),
    {section: 'news'},
    {_id: 'story', title: 'Old'},
  )
  await team.review()
  expect([await team.outcome(), team.liveTitle]).toEqual(['published', 'First'])
})

test('a page that is taken down while its draft is being judged waits, with no failure', async () => {
  await team.goLive()
  await team.type({title: 'Second'})
  await team.review()
  let takingDown
  lake.inject({
    match: ({path}) =>
      path.includes('/actions/') && (takingDown = team.client('eddie').delete('story')),
    fault: {type: 'delay', ms: 1000},
  })
  const outcome = await team.outcome()
  await takingDown
  expect([outcome, failures(), team.liveTitle]).toEqual(['waiting was-taken-down', [], undefined])
})

describe('a page that went live and came down between two looks, with its draft untouched', () => {
  const upAndDown = async () => {
    await team.notifier().handle(DRAFT)
    await team.client('ada').create({...team.draft, _id: 'story'})
    await team.client('ada').delete('story')
  }

  test('is not put back', async () => {
    await team.review()
    await upAndDown()
    expect([await team.outcome(), failures(), team.liveTitle]).toEqual([
      'waiting was-taken-down',
      [],
      undefined,
    ])
  })

  test('is in no reminder', async () => {
    team.begin(starter('simple', {keepRecord: false}))
    lake.setRetention({days: 90})
    await team.review()
    await upAndDown()
    skip(4 * DAY)
    expect(await team.reminders()).toEqual([])
  })
})

test('a publish that Sanity turns down for no known cause is thrown, and blames no one', async () => {
  await team.review()
  lake.inject({
    match: ({body}) => /document\.publish/.test(JSON.stringify(body)),
    fault: {type: 'fail', status: 400},
  })
  await expect(team.outcome()).rejects.toThrow('Injected')
  expect(failures()).toEqual([])
})

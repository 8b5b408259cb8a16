import {fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {USERS} from '../../dev-studio/lake'
import {pause} from '../../src/store/api/failure'
import {QUERY_LAG_MS} from '../../src/store/api/lag'
import {backendOf} from '../../src/store/situation/backend'
import {judgeRequest} from '../../src/store/door/judgeRequest'
import {recordIdOf} from '../../src/store/record/record'
import {runningLake} from '../lake/running-lake'
import {action, DRAFT, IDS, Team} from '../server/Team'
import {isContentWrite, refusalOf} from '../store/newsroom'
import {definition, starter, withReview} from '../support/definitions'
import {eddie} from '../support/people'

// What the door makes of a request as a whole: what it refuses once, sends on, and writes down.

const lake = await runningLake()
const team = new Team(lake)
const VERSION = 'versions.spring.story'
const LIVE = {_id: 'story'}
const PUBLISH = action('document.publish', IDS)
const UNPUBLISH = action('document.unpublish', IDS)
const discard = (versionId: string) => action('document.version.discard', {versionId})
const remove = (...includeDrafts: string[]) =>
  action('document.delete', {publishedId: 'story', includeDrafts})

const judge = (operations: object[], isGated = true) =>
  judgeRequest(
    {backend: backendOf(team.client('eddie')), actor: eddie, isGated: () => isGated},
    operations,
  )
/** The outcomes of a request, or else its refusals. */
const summary = (operations: object[], isGated?: boolean) =>
  judge(operations, isGated).then(
    ({outcomes}) => outcomes.map(({event, situation}) => `${event} ${situation.document._id}`),
    ({documents, refusals}) =>
      documents?.map((one) => `${one.document._id}: ${one.refusals.map(({cause}) => cause)}`) ?? [
        refusals[0].cause,
      ],
  )

beforeEach(() => team.begin(starter('simple')))

test('a page is refused once for a delete or an unknown action, and each copy for a discard', async () => {
  const locked = {status: 'review'}
  team.begin(withReview({lockEditing: true}), locked, {_id: VERSION, ...locked}, LIVE, {
    _id: 'drafts.other',
    ...locked,
  })
  const other = action('document.delete', {publishedId: 'other', includeDrafts: ['drafts.other']})
  expect(await summary([remove(DRAFT, VERSION), other])).toEqual([
    `${DRAFT}: locked`,
    'drafts.other: locked',
  ])
  expect(await summary([action('document.launch', IDS)])).toEqual([`${DRAFT}: unknown-request`])
  expect(await summary([discard(DRAFT), discard(VERSION)])).toHaveLength(2)
})

test('only copies that exist have an outcome, and a page with a draft has it there', async () => {
  team.begin(starter('simple'), LIVE)
  expect(await summary([discard(DRAFT), PUBLISH])).toEqual([])
  await team.type({title: 'Second'})
  expect(await summary([remove(DRAFT)])).toEqual([`delete ${DRAFT}`])
  expect(await summary([action('document.discard', IDS), {delete: {id: 'story'}}])).toContain(
    'unpublish drafts.story',
  )
})

test('a copy that may not be read stops the request, and so does its live copy if it has a workflow', async () => {
  lake.seed([
    {_id: 'story', _type: 'secret'},
    {_id: VERSION, _type: 'secret'},
  ])
  lake.setMembers([{...USERS.eddie, limits: {hiddenTypes: ['secret']}}])
  expect([await summary([discard(VERSION)], false), await summary([discard(DRAFT)])]).toEqual([
    ['forbidden'],
    ['forbidden'],
  ])
  expect(await summary([discard(DRAFT)], false)).toEqual([])
})

test('a definition that may not be read stops a discard, and not a take-down of a page that never had it', async () => {
  await team.act('cora', {type: 'move', to: 'in-review'})
  lake.seed([{...LIVE, _type: 'article'}])
  lake.setMembers([{...USERS.eddie, limits: {hiddenTypes: ['workflowDefinition']}}])
  expect([await summary([discard(DRAFT)]), await summary([UNPUBLISH])]).toEqual([
    [`${DRAFT}: definition-withheld`],
    [],
  ])
})

test("while a definition is broken, a page comes down and a draft's edits go, but the page is not deleted", async () => {
  await team.goLive()
  await team.type({title: 'Second'})
  lake.seed([
    {...team.draft, _id: 'versions.agent-1.story', statuses: [{_key: 'own', statusSlug: 'a'}]},
  ])
  lake.seed([starter('simple', {stages: 'none'})])
  expect([
    await summary([discard(DRAFT)]),
    await summary([discard('versions.agent-1.story')]),
  ]).toEqual([[], []])
  await team.client('ada').delete(DRAFT)
  expect([await summary([UNPUBLISH]), await summary([remove()])]).toEqual([
    [],
    ['story: invalid-definition'],
  ])
})

describe('a publish', () => {
  const attributes = {_id: DRAFT, _type: 'article', title: 'Libel'}

  test.each([
    ['a new draft', action('document.create', {attributes})],
    ['a new version', action('document.version.create', {document: attributes})],
  ])('of %s that comes in the same request is refused', async (_, write) => {
    await team.client('ada').delete(DRAFT)
    expect(await summary([write, PUBLISH])).toEqual([`${DRAFT}: edited-and-published`])
  })

  test('by a mutation that creates the live copy is judged, whatever else it creates', async () => {
    await team.review()
    const others = [
      {create: {_type: 'note'}},
      {create: {...team.draft, _id: 'copy', title: 'Other'}},
    ]
    const publishing = (fields = {}) => [
      ...others,
      {create: {...team.draft, ...LIVE, ...fields}},
      {delete: {id: DRAFT}},
    ]
    expect(await summary(publishing())).toEqual([`publish ${DRAFT}`])
    expect(await summary(publishing({title: 'Libel'}))).toEqual([`${DRAFT}: edited-and-published`])
  })

  test('is locked on both copies, unless it has its own locks, or no workflow', async () => {
    team.begin(definition(), {status: 'approved'}, LIVE)
    const sent = async (operation, isGated?) => (await judge([operation], isGated)).operations[0]
    const [{_rev}, own] = [lake.document('story'), {...PUBLISH, ifPublishedRevisionId: 'mine'}]
    expect(await sent(PUBLISH)).toMatchObject({
      ifDraftRevisionId: _rev,
      ifPublishedRevisionId: _rev,
    })
    expect((await sent(own)).ifPublishedRevisionId).toBe('mine')
    expect(await sent(PUBLISH, false)).toBe(PUBLISH)
    expect((await judge([PUBLISH, UNPUBLISH])).operations[1]).toBe(UNPUBLISH)
  })

  test('with an edit beside it is not locked on a revision that the edit replaces', async () => {
    team.begin(definition({filter: 'false'}))
    const {operations} = await judge([
      action('document.version.replace', {document: attributes}),
      PUBLISH,
    ])
    expect(operations[1]).toBe(PUBLISH)
  })

  test('names the fields that changed since the sign-off, and only when that is why it is refused', async () => {
    await team.review()
    await team.type({title: 'Second', price: 1})
    lake.seed([{...LIVE, _type: 'article', title: 'Other'}])
    await expect(judge([PUBLISH])).rejects.toThrow(/The changes are in (title, price|price, title)/)
    team.begin(starter('simple', {reviewEdits: false, offRamps: []}))
    await team.review()
    await team.type({title: 'Second', status: 'draft'})
    expect(await summary([PUBLISH])).toEqual([`${DRAFT}: stage-not-publishable`])
  })
})

describe('a page that is brought back', () => {
  const attributes = {_id: DRAFT, _type: 'article', title: 'Back', status: 'approved'}
  const restore = action('document.replaceDraft', {publishedId: 'story', attributes})
  const statusSent = async (isGated?: boolean) =>
    (await judge([restore], isGated)).operations[0].attributes.status

  test('has no status, and is recorded, and a new page beside it is left as it is', async () => {
    await team.client('ada').delete(DRAFT)
    const beside = action('document.create', {attributes: {...attributes, _id: 'drafts.other'}})
    const {operations} = await judge([beside, restore, discard(VERSION)])
    expect(operations.map((one) => one.attributes?.status)).toEqual([
      'approved',
      undefined,
      undefined,
    ])
    const {status: _status, ...content} = attributes
    expect(operations[1]).toEqual({...restore, attributes: content})
    expect(await summary([restore])).toEqual([`restore ${DRAFT}`])
  })

  test('unless it still has a copy, or has no workflow', async () => {
    expect(await statusSent()).toBe('approved')
    team.begin(starter('simple'), LIVE)
    expect(await statusSent()).toBe('approved')
    team.begin(starter('simple'), {_id: 'other'})
    expect(await statusSent(false)).toBe('approved')
    team.begin(starter('simple', {filter: 'false'}), {_id: 'other'})
    expect(await statusSent()).toBe('approved')
  })

  test('waits while the definition is broken', async () => {
    team.begin(starter('simple', {stages: 'none'}), {_id: 'other'})
    expect(await summary([restore])).toEqual(['invalid-definition'])
  })
})

describe('the record', () => {
  const last = async (documentId = 'story') =>
    (await fetchWorkflowRecord({...team.as('ada'), documentId})).at(-1)?.event

  test.each([
    ['delete', [discard(VERSION), discard(DRAFT)]],
    ['discard', [discard(VERSION)]],
    ['discard', [action('document.discard', {draftId: DRAFT, versionId: DRAFT})]],
  ])('of a page that was never live says %s after %j', async (event, actions) => {
    team.seed(starter('simple'), {_id: VERSION})
    await team.door('eddie', ...actions)
    expect(await last()).toBe(event)
  })

  test.each([
    ['before', [discard(VERSION), UNPUBLISH]],
    ['after', [UNPUBLISH, discard(VERSION)]],
  ])(
    'has a take-down and not the discard %s it, and the draft says who it was',
    async (_, actions) => {
      team.seed(starter('simple'), {_id: VERSION})
      await team.goLive()
      await team.door('eddie', ...actions)
      expect([await last(), team.trail().at(-1)]).toMatchObject([
        'unpublish',
        {event: 'takeDown', completedBy: {userId: 'peddie'}},
      ])
      expect(lake.document(recordIdOf('story')).entries.at(-1)._key).toBe(team.trail().at(-1)._key)
    },
  )

  test('of each page gets its own entries, if its workflow keeps one', async () => {
    team.begin(starter('simple', {keepRecord: false}), {}, {_id: 'drafts.other'}, {_id: VERSION})
    await team.act('cora', {type: 'move', to: 'in-review'})
    await team.door('eddie', discard(VERSION))
    expect(await last()).toBeUndefined()
    lake.seed([starter('simple')])
    await team.door('eddie', discard(DRAFT), discard('drafts.other'))
    expect(['story', 'other'].map((id) => lake.document(recordIdOf(id)).entries.length)).toEqual([
      3, 1,
    ])
  })

  test('is not read before a publish', async () => {
    await team.review()
    lake.requests.length = 0
    await team.door('eddie', PUBLISH)
    expect(lake.requests.filter(({path}) => path.includes('record'))).toEqual([])
  })
})

describe('a release', () => {
  const run = () => team.door('ada', action('release.publish', {releaseId: 'spring'}))
  let asked: unknown[][]

  beforeEach(async () => {
    await team.goLive()
    await team.client('ada').releases.create({releaseId: 'spring'})
    await team.client('cora').create({...lake.document('story'), _id: VERSION})
    asked = []
    team.confirmPutBack = async (pages) => asked.push(pages) > 1
  })

  test('that would put a page back asks once each time, and stops at a no', async () => {
    await team.door('eddie', UNPUBLISH)
    expect(await refusalOf(run())).toBe('was-taken-down')
    await run()
    expect([asked.map(({length}) => length), team.liveTitle]).toEqual([[1, 1], 'First'])
  })

  test('that would put a page back does not ask again after a conflict', async () => {
    await team.door('eddie', UNPUBLISH)
    team.confirmPutBack = async (pages) => asked.push(pages) > 0
    lake.inject({match: ({path}) => path.includes('/actions/'), fault: {type: 'fail', status: 409}})
    await expect(run()).rejects.toMatchObject({statusCode: 409})
    expect(asked).toHaveLength(1)
  })

  test('is not followed when it is only scheduled', async () => {
    const publishAt = '2099-01-01T00:00:00Z'
    await team.door('ada', action('release.schedule', {releaseId: 'spring', publishAt}))
    lake.requests.length = 0
    await pause(QUERY_LAG_MS + 300)
    expect(lake.requests).toEqual([])
  })

  test('that would put a page back runs where there is nobody to ask', async () => {
    await team.door('eddie', UNPUBLISH)
    team.confirmPutBack = undefined
    await run()
    expect(team.liveTitle).toBe('First')
  })

  test('asks nothing otherwise, and nor does publishing a draft or archiving', async () => {
    await team.door(
      'ada',
      action('release.schedule', {releaseId: 'spring', publishAt: '2099-01-01T00:00:00Z'}),
    )
    await team.door('ada', action('release.unschedule', {releaseId: 'spring'}))
    await team.door('eddie', UNPUBLISH)
    await team.door('ada', action('release.archive', {releaseId: 'spring'}))
    await team.door('eddie', PUBLISH)
    expect(asked).toEqual([])
  })

  test('that is archived takes no page down, though it would have', async () => {
    await team
      .client('ada')
      .patch(VERSION)
      .set({_system: {delete: true}})
      .commit()
    expect(await summary([action('release.archive', {releaseId: 'spring'})])).toEqual([
      `discard ${VERSION}`,
    ])
  })
})

test('a query that finds nothing deletes nothing, and a read that fails is not sent again', async () => {
  expect(await summary([{delete: {query: '*[_id == "none"][0]'}}])).toEqual([])
  await team.review()
  lake.inject({match: isContentWrite, fault: {type: 'fail', status: 409}})
  let reads = 0
  lake.inject({
    match: ({path}) => path.includes('/doc/') && ++reads === 2,
    fault: {type: 'fail', status: 404},
  })
  await expect(team.door('eddie', PUBLISH)).rejects.toMatchObject({statusCode: 404})
})

test('a copy is discarded or deleted, even if its trail is written to another', async () => {
  await team.act('cora', {type: 'move', to: 'in-review'})
  const copied = {createOrReplace: {...team.draft, _id: VERSION}}
  expect(await summary([copied, {delete: {id: DRAFT}}])).toEqual([`discard ${DRAFT}`])
})

test('a take-down is one even if the same request writes the draft anew', async () => {
  await team.goLive()
  await team.type({title: 'Second'})
  const rewrite = action('document.replaceDraft', {publishedId: 'story', attributes: team.draft})
  expect(await summary([rewrite, UNPUBLISH])).toContain(`unpublish ${DRAFT}`)
})

test('making a copy that has a status is not judged as a publish', async () => {
  expect(await summary([{create: {...team.draft, status: 'draft'}}])).toEqual([])
})

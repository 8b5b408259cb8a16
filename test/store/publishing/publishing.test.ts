import {
  checkPublishable,
  publishWorkflowDocument,
  runWorkflowCommand,
} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {USERS} from '../../../dev-studio/lake'
import {backendOf} from '../../../src/store/situation/backend'
import {publish as publishDraft} from '../../../src/store/publishing/publish'
import {recordIdOf} from '../../../src/store/record/record'
import {runningLake} from '../../lake/running-lake'
import {definition, starter} from '../../support/definitions'
import {isContentWrite, isRead, Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)
const publish = (user = 'eddie', options = {}) =>
  publishWorkflowDocument({...newsroom.as(user), ...options})

async function approved(fields = {}) {
  newsroom.seed(starter('simple'), fields)
  await newsroom.move('cora', 'in-review')
  await runWorkflowCommand({...newsroom.as('eddie'), command: {type: 'approve', advance: true}})
}

test('an approved draft goes live with its trail, once', async () => {
  await approved()
  await publish()
  expect(newsroom.events('story')).toEqual(['start', 'move', 'approve', 'move'])
  expect(newsroom.draft).toBeUndefined()
  expect(await refusalOf(publish())).toBe('no-draft')
})

test('a draft that is not approved stays a draft', async () => {
  newsroom.seed(starter('simple'))
  expect(await refusalOf(publish())).toBe('stage-not-publishable')
  await expect(publish()).rejects.toThrow(/^Cannot publish/)
  expect(lake.document('story')).toBeUndefined()
})

test('a contributor is told that they may not publish', async () => {
  await approved()
  expect(await refusalOf(publish('cora'))).toBe('forbidden')
})

test('a keystroke that lands between the check and the publish does not go live', async () => {
  await approved()
  newsroom.interfere('drafts.story', () => ({title: 'Sneaked in'}))
  expect(await refusalOf(publish())).toBe('changed-since-approval')
  expect(lake.document('story')).toBeUndefined()
})

test('a change that no gate minds is judged and published', async () => {
  newsroom.seed(definition(), {status: 'approved'})
  newsroom.interfere('drafts.story', () => ({title: 'Second'}))
  await publish()
  expect(lake.document('story')?.title).toBe('Second')
})

test('a publish whose answer is lost is not reported as a failure', async () => {
  await approved()
  lake.inject({match: isContentWrite, fault: {type: 'drop', when: 'after'}})
  await publish()
  expect(lake.document('story')?.status).toBe('approved')
})

test('a page that refers to an unpublished author is not published, and says why', async () => {
  const author = {
    _type: 'reference',
    _ref: 'ann',
    _weak: true,
    _strengthenOnPublish: {type: 'author'},
  }
  await approved({author})
  expect(await refusalOf(publish())).toBe('refers-to-unpublished')
})

test('a definition that I may not read opens no gate', async () => {
  newsroom.seed(definition({_id: 'private.desk'}), {
    _id: 'story',
    status: 'draft',
    statuses: [{_key: 'e', event: 'start', statusSlug: 'draft', workflowId: 'private.desk'}],
  })
  const client = newsroom.client('eddie', {token: undefined})
  const {refusals} = await checkPublishable({...newsroom.as('eddie'), client})
  expect(refusals).toMatchObject([{cause: 'definition-withheld'}])
})

test('one that fails before it arrives is sent again, and one that is refused is not', async () => {
  await approved()
  lake.inject({match: isContentWrite, fault: {type: 'fail', status: 400}})
  await expect(publish()).rejects.toMatchObject({statusCode: 400})
  lake.inject({match: isContentWrite, fault: {type: 'fail', status: 503}})
  await publish()
  expect(lake.document('story')?.status).toBe('approved')
})

test('a live copy that something else wrote meanwhile is not taken for the publish', async () => {
  newsroom.seed(definition(), {status: 'approved', title: 'Second'}, {_id: 'story'})
  newsroom.interfere('story', () => ({price: 1}))
  await publish()
  expect(lake.document('story').title).toBe('Second')
})

test('a draft that never stops changing is busy, and a record that may not be written is named', async () => {
  await approved()
  lake.setMembers([USERS.ada, {...USERS.eddie, limits: {writableTypes: ['article']}}])
  expect(await refusalOf(publish())).toBe('record-forbidden')
  newsroom.interfere('drafts.story', () => ({}), Infinity)
  await expect(publish('ada')).rejects.toMatchObject({
    refusals: [{cause: 'busy'}],
    cause: {statusCode: 409},
  })
})

test("it is recorded in the name of the token's owner, in a new record if a script deleted the old", async () => {
  await approved()
  await newsroom.client('ada').delete(recordIdOf('story'))
  await publishDraft(backendOf(newsroom.client('ada')), [newsroom.as('ada')])
  expect(lake.document(recordIdOf('story')).entries).toMatchObject([
    ...Array(4).fill({late: true}),
    {event: 'publish', completedBy: {userId: 'pada'}},
  ])
})

test("it reads no record first, and Studio's validation can hold it back", async () => {
  await approved()
  const withValidation = (isInvalid: boolean) =>
    publishDraft(backendOf(newsroom.client('ada')), [newsroom.as('ada')], {
      isInvalid: async () => isInvalid,
    })
  expect(await refusalOf(withValidation(true))).toBe('invalid-to-publish')
  lake.requests.length = 0
  await withValidation(false)
  expect(lake.requests.filter(isRead)).toHaveLength(1)
})

test('a document with no workflow is published, and gets no record', async () => {
  newsroom.seed(starter('simple', {documentType: 'page'}))
  await publish()
  expect(lake.documents().map(({_id}) => _id)).toEqual(['simple', 'story'])
})

test('a validation that crashes is not taken for a refusal', async () => {
  await approved()
  const isInvalid = () => Promise.reject(new RangeError('Too deep'))
  await expect(
    publishDraft(backendOf(newsroom.client('ada')), [newsroom.as('ada')], {isInvalid}),
  ).rejects.toThrow('Too deep')
})

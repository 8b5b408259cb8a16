import {JSDOM} from 'jsdom'
import {fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'
import {createWorkflowPublisher, createWorkflowReviewHandler} from 'sanity-plugin-workflows/server'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'

import {ROBOT, USERS} from '../../dev-studio/lake/project/members'
import {idOfAddress} from '../../src/engine/definition/address'
import {runningLake} from '../lake/running-lake'
import {isContentWrite} from '../store/newsroom'
import {definition, publishable, role, stage} from '../support/definitions'
import {Desk} from './desk'
const lake = await runningLake()
const desk = new Desk(lake)
const secret = 's'.repeat(32)
const GAIL = idOfAddress('guest', 'gail@example.com')
const guests = [{_key: 'gail', name: 'Gail Guest', email: 'gail@example.com'}]

function seed(client = {}, review = {}, ...copies: object[]) {
  const stages = [
    stage('draft'),
    stage('review', {requiredApprovals: 1, approverRoles: ['client'], ...review}),
    publishable('approved', {autoPublish: true}),
  ]
  const roles = [role('client', {projectRoles: ['editor'], approveByLink: true, guests, ...client})]
  desk.seed(definition({reviewEdits: true, keepRecord: true, roles, stages}), ...copies)
}

const notifier = (more = {}) =>
  desk.notifier({
    client: desk.client('robot'),
    reviewLinks: {url: 'https://example.com/review', secret},
    ...more,
  })

/** Each recipient's link, by their id. */
async function submit(more = {}, documentId = 'drafts.story') {
  await desk.act('cora', {type: 'move', to: 'review', ...more}, documentId)
  await notifier().handle(documentId)
  return Object.fromEntries(
    desk.received.splice(0).map(({recipients, reviewUrl}) => [recipients[0].id, reviewUrl]),
  )
}

async function visit(url: string, form?: Record<string, string>, options = {}) {
  const handler = createWorkflowReviewHandler({client: desk.client('robot'), secret, ...options})
  const response = await handler(
    new Request(url, form && {method: 'POST', body: new URLSearchParams(form)}),
  )
  const html = await response.text()
  return {
    html,
    headers: response.headers,
    said: `${response.status} ${/<h1>(.*)<\/h1>/.exec(html)?.[1]}`,
  }
}

const APPROVE = {answer: 'approve'}

beforeEach(() => {
  lake.setMembers([...Object.values(USERS), ROBOT])
  desk.news()
  seed()
})
afterEach(() => vi.useRealTimers())

test('the page shows the note and the change as text, and writes nothing', async () => {
  const title = '<script>alert(1)</script>'
  seed({}, {}, {_id: 'story', body: 'Opens at nine'}, {title, body: 'Opens at ten'})
  const links = await submit({
    reason: '<b>Please</b>',
    attachment: {url: 'https://example.com/a?b="c"', name: '<i>'},
  })
  const writes = lake.requests.filter(isContentWrite).length
  const {html, headers} = await visit(links[GAIL], undefined, {
    previewUrl: ({_id}) => `https://example.com/preview/${_id}`,
  })

  const {document} = new JSDOM(html).window
  const texts = (selector: string) =>
    [...document.querySelectorAll(selector)].map(({textContent}) => textContent)
  expect([texts('h1'), texts('blockquote'), texts('script, b, i')]).toEqual([
    [title],
    ['<b>Please</b>'],
    [],
  ])
  expect(texts('.change')).toContain('Opens at nineten')
  expect([...document.links].map((link) => link.getAttribute('href'))).toEqual([
    'https://example.com/a?b="c"',
    'https://example.com/preview/drafts.story',
  ])
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-security-policy': expect.stringContaining("default-src 'none'"),
    'referrer-policy': 'no-referrer',
    'cache-control': 'no-store',
  })
  expect(lake.requests.filter(isContentWrite)).toHaveLength(writes)
})

test("a guest's approval is one entry however often it is sent, and is published", async () => {
  const links = await submit()
  await Promise.all([visit(links[GAIL], APPROVE), visit(links[GAIL], APPROVE)])
  expect((await visit(links[GAIL], {answer: 'changes', reason: 'No'})).said).toBe(
    '200 You have answered already',
  )
  expect((await visit(links.peddie, APPROVE)).said).toBe('409 This link is out of date')
  expect(desk.trail().slice(2)).toMatchObject([
    {event: 'approve', byLink: true, completedBy: {userId: GAIL}},
    {event: 'move'},
  ])
  expect(JSON.stringify(desk.draft)).not.toMatch(/Gail|gail@/)
  expect((await fetchWorkflowRecord(desk.as('ada')))[2].guestName).toBe('Gail Guest')

  expect(
    (await createWorkflowPublisher({client: desk.client('robot')}).handle('story')).state,
  ).toBe('published')
  expect(await notifier().sweep()).toMatchObject({violations: [], unverified: []})
})

test('requesting changes takes a reason, and a version is answered as a draft is', async () => {
  const version = 'versions.spring.story'
  seed({}, {}, {_id: version})
  const {peddie} = await submit({}, version)
  expect((await visit(peddie, {answer: 'changes'})).html).toContain('A reason is required.')
  expect((await visit(peddie, {answer: 'changes', reason: 'Shorter'})).said).toBe(
    '200 Changes requested',
  )
  expect([lake.document(version)?.status, desk.events()]).toEqual(['draft', []])
})

const SPOILED = {
  'altered': ['400 This link is not valid', (url) => url.replace('token=W', 'token=X')],
  'cut short': ['400 This link is not valid', (url) => url.slice(0, -1)],
  'expired': [
    '410 This link has expired',
    () => void vi.useFakeTimers({toFake: ['Date'], now: Date.now() + 8 * 86_400_000}),
  ],
  'for earlier content': [
    '409 This link is out of date',
    async () =>
      void (await desk.client('cora').patch('drafts.story').set({title: 'Other'}).commit()),
  ],
  'for an earlier visit': [
    '409 This link is out of date',
    async () => void (await desk.move('cora', 'draft'), await submit()),
  ],
  'of someone who lost the role': [
    '403 You cannot review this document',
    () => lake.setMembers([USERS.cora, {...USERS.eddie, role: 'contributor'}, ROBOT]),
  ],
  'of someone who has left': [
    '403 You cannot review this document',
    () => lake.setMembers([USERS.cora, ROBOT]),
  ],
} as const

test.each(Object.entries(SPOILED))(
  'a link that is %s changes nothing',
  async (_, [said, spoil]) => {
    const {peddie} = await submit()
    const url = (await spoil(peddie)) ?? peddie
    expect([(await visit(url)).said, (await visit(url, APPROVE)).said]).toEqual([said, said])
    expect(desk.events()).not.toContain('approve')
  },
)

test('an edit that lands during the POST is not approved', async () => {
  const {peddie} = await submit()
  desk.interfere('drafts.story', () => ({title: 'Sneaked in'}))
  expect((await visit(peddie, APPROVE)).said).toBe('409 This link is out of date')
  expect(desk.events()).not.toContain('approve')
})

test("the page is in its reader's wording", async () => {
  const links = await submit()
  const wording = ({id}) =>
    id === GAIL ? {'review.approve': 'Godkjenn', 'review.language': 'nb'} : undefined
  expect((await visit(links[GAIL], undefined, {wording})).html).toMatch(/lang="nb".*>Godkjenn</s)
})

test('a link goes only to its owner: not to a shared inbox, a shared channel or the report', async () => {
  seed({email: 'desk@example.com'})
  const posted: object[] = []
  await desk.act('cora', {type: 'move', to: 'review'})
  const report = await notifier({
    channels: [desk.inbox, {name: 'shared', send: (event) => void posted.push(event)}],
  }).handle('story')
  expect(
    desk.received.map(({recipients, reviewUrl}) => [recipients[0].email, Boolean(reviewUrl)]),
  ).toEqual([
    ['gail@example.com', true],
    ['desk@example.com', false],
  ])
  expect(JSON.stringify([posted, report, lake.documents()])).not.toContain('token=')
  expect(posted).not.toEqual([])
})

test('without approveByLink there is no link and no guest, and a reminder has a fresh link', async () => {
  seed({approveByLink: false})
  expect(await submit()).toEqual({peddie: undefined})
  lake.seed([
    {...lake.document('newsroom'), roles: [role('client', {approveByLink: true, guests})]},
  ])
  await notifier().remind({afterDays: 0})
  expect((await visit(desk.received[0].items[0].reviewUrl, APPROVE)).said).toBe('200 Approved')
})

test('a short secret is refused', () => {
  expect(() =>
    createWorkflowReviewHandler({client: desk.client('robot'), secret: 'short'}),
  ).toThrow('32 characters')
})

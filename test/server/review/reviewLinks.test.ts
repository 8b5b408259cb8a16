import {JSDOM} from 'jsdom'
import {fetchWorkflowRecord, runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {createWorkflowPublisher, createWorkflowReviewHandler} from 'sanity-plugin-workflows/server'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'

import {ROBOT, USERS} from '../../../dev-studio/lake/project/members'
import {idOfAddress} from '../../../src/engine/definition/address'
import {messageOf, plainText} from '../../../src/server/channels/message'
import {tokenOf} from '../../../src/server/review/link'
import {runningLake} from '../../lake/running-lake'
import {isContentWrite} from '../../store/newsroom'
import {skip} from '../../support/clock'
import {definition, publishable, role, stage, withReview} from '../../support/definitions'
import {Desk} from '../desk'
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

test("the page is in its reader's locale, down to its changes and refusals", async () => {
  seed({}, {}, {_id: 'story', isOpen: false}, {isOpen: true})
  const links = await submit()
  const locale = (reader?) => (reader?.id === GAIL ? 'de-AT' : undefined)
  const {html} = await visit(links[GAIL], {answer: 'changes'}, {locale})
  expect(html).toMatch(/lang="de-AT".*Eine Begründung ist erforderlich.*Nein.*>Freigeben</s)
  expect((await visit(links.peddie, undefined, {locale})).html).toMatch(/lang="en".*>Approve</s)
  expect((await visit(`${links[GAIL]}x`, undefined, {locale: 'de-DE'})).said).toBe(
    '400 Dieser Link ist ungültig',
  )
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

test('a link works again after its approval was withdrawn in Studio', async () => {
  seed({}, {requiredApprovals: 2})
  const {peddie} = await submit()
  await visit(peddie, APPROVE)
  await desk.act('eddie', {type: 'withdrawApproval'})
  expect((await visit(peddie, APPROVE)).said).toBe('200 Approved')
  expect(desk.events().slice(2)).toEqual(['approve', 'withdrawApproval', 'approve'])
})

describe("a guest with a member's address", () => {
  const listing = (user: string) => ({
    projectRoles: [],
    guests: [{_key: 'g', name: 'Outsider', email: `${user}@Example.com`}],
  })

  test('gets no link to their own submission, and an older link is refused', async () => {
    seed(listing('Cora'))
    expect(Object.values(await submit())).toEqual([undefined])
    const {fingerprint, _key: visitKey} = desk.trail().at(-1)
    const claim = {
      userId: idOfAddress('guest', 'cora@example.com'),
      documentId: 'drafts.story',
      visitKey,
      fingerprint,
      expiresAt: Date.now() + 60_000,
    }
    const url = `https://example.com/review?token=${tokenOf(desk.client('robot'), secret, claim)}`
    expect((await visit(url, APPROVE)).said).toBe('403 You cannot review this document')
  })

  test.each(['eddie', 'vic'])(
    'gets one link, as %s, and gives one approval that is published',
    async (user) => {
      seed({...listing(user), members: ['pada', 'peddie']}, {requiredApprovals: 2})
      const links = await submit()
      expect(Object.keys(links).filter((id) => id.startsWith('guest-'))).toEqual([])
      await visit(links[`p${user}`], APPROVE)
      expect(desk.trail().at(-1)).toMatchObject({
        event: 'approve',
        completedBy: {userId: `p${user}`},
      })
      await visit(links.pada, APPROVE)
      expect(
        (await createWorkflowPublisher({client: desk.client('robot')}).handle('story')).state,
      ).toBe('published')
    },
  )
})

describe('links follow the review', () => {
  const edit = (title: string) => desk.client('cora').patch('drafts.story').set({title}).commit()
  const mails = async (run = () => notifier().handle('drafts.story')) => {
    await run()
    return desk.received
      .splice(0)
      .map((event) => ({...event, to: event.recipients[0].id, text: plainText(messageOf(event))}))
  }

  test('after an edit, a guest who had approved and a member who had not each get one that works', async () => {
    seed({}, {requiredApprovals: 2})
    await visit((await submit())[GAIL], APPROVE)
    await mails()
    await edit('A comma')
    const [voided, renewed, ...more] = await mails()
    expect([voided, renewed, more]).toMatchObject([
      {type: 'approval-voided', to: GAIL},
      {type: 'link-renewed', to: 'peddie'},
      [],
    ])
    expect(voided.text).not.toContain('Studio')
    for (const {reviewUrl} of [voided, renewed])
      expect((await visit(reviewUrl, APPROVE)).said).toBe('200 Approved')
  })

  test('while edits go on, the next one waits until they have stopped', async () => {
    seed({projectRoles: []})
    await submit()
    const counts = []
    for (const title of ['Second', 'Third']) counts.push((await edit(title), await mails()).length)
    skip(11 * 60_000)
    const [last] = await mails(() => notifier().remind())
    expect([counts, await mails(), (await visit(last.reviewUrl, APPROVE)).said]).toEqual([
      [1, 0],
      [],
      '200 Approved',
    ])
  })

  test('a reviewer who is assigned later gets one', async () => {
    await submit()
    await desk.act('cora', {type: 'assign', role: 'client', userId: 'peddie'})
    expect((await visit((await mails())[0].reviewUrl, APPROVE)).said).toBe('200 Approved')
  })

  test('Sending the request again goes to those who have yet to approve', async () => {
    seed({}, {requiredApprovals: 2})
    await visit((await submit()).peddie, APPROVE)
    await mails()
    await desk.act('cora', {type: 'askAgain'})
    expect(await mails()).toMatchObject([
      {type: 'approval-needed', to: GAIL, reviewUrl: expect.any(String)},
    ])
  })

  test('a guest is never sent to Studio, even where there are no links', async () => {
    seed({projectRoles: []})
    await desk.act('cora', {type: 'move', to: 'review'})
    const unlinked = notifier({reviewLinks: undefined})
    const sent = [
      ...(await mails(() => unlinked.handle('story'))),
      ...(await mails(() => unlinked.remind({afterDays: 0}))),
    ]
    expect(sent.map(({to, text}) => [to, /studio/i.test(text)])).toEqual([
      [GAIL, false],
      [GAIL, false],
    ])
  })
})

test('a translated title is the subject and the heading, and the server has a name', async () => {
  seed(
    {},
    {},
    {title: [{_key: 'en', _type: 'internationalizedArrayStringValue', value: 'Doors open'}]},
  )
  const links = await submit()
  expect((await visit(links[GAIL])).said).toBe('200 Doors open')
  await visit(links[GAIL], APPROVE)
  await createWorkflowPublisher({client: desk.client('robot')}).handle('story')
  await notifier().handle('story')
  expect(desk.received.map((event) => messageOf(event).headline)).toContain(
    'Workflow robot published "Doors open"',
  )
})

test('under approvalFromEach, a reminder goes only to the missing role, and names it', async () => {
  const roles = [
    role('editor', {projectRoles: ['editor', 'administrator']}),
    role('lawyer', {approveByLink: true, guests}),
  ]
  desk.seed(withReview({approverRoles: ['editor', 'lawyer'], approvalFromEach: true}, {roles}))
  await submit()
  await desk.act('eddie', {type: 'approve'})
  await notifier().remind({afterDays: 0})
  expect(
    desk.received.map((event) => [event.recipients[0].id, messageOf(event).lines[0].text]),
  ).toEqual([
    [GAIL, '"First" has waited less than a day (Review). It still needs approval from Lawyer.'],
  ])
})

test('a guest who has approved does not count again as a member, after leaving the list', async () => {
  seed({}, {requiredApprovals: 2})
  await visit((await submit())[GAIL], APPROVE)
  const stored = lake.document('newsroom')
  lake.seed([{...stored, roles: [{...stored.roles[0], guests: []}]}])
  lake.setMembers([
    ...Object.values(USERS),
    ROBOT,
    {key: 'gail', id: 'pgail', name: 'Gail', role: 'editor'},
  ])
  const asMember = {...desk.as('eddie'), client: desk.client('gail'), currentUserId: 'pgail'}
  await expect(runWorkflowCommand({...asMember, command: {type: 'approve'}})).rejects.toMatchObject(
    {
      refusals: [{cause: 'already-approved'}],
    },
  )
})

test('a link works again when a change of the rules has voided its approval', async () => {
  seed({}, {requiredApprovals: 2})
  const link = (await submit())[GAIL]
  await visit(link, APPROVE)
  const stored = lake.document('newsroom')
  const review = {...stored.stages[1], approverRoles: ['lawyer']}
  const roles = [...stored.roles, role('lawyer', {approveByLink: true, guests})]
  lake.seed([{...stored, roles, stages: stored.stages.with(1, review)}])
  await visit(link, APPROVE)
  expect(desk.trail().at(-1)).toMatchObject({event: 'approve', roles: ['lawyer']})
})

test('the page says when comments cannot be counted, and when a version takes the page down', async () => {
  const marked = {_id: 'versions.spring.story', body: 'Dearer', _system: {delete: true}}
  seed({}, {}, {_id: 'story'}, marked)
  const link = (await submit({}, 'versions.spring.story'))[GAIL]
  lake.inject({
    match: ({path}) => path.endsWith('/datasets'),
    fault: {type: 'fail', status: 403},
    times: Infinity,
  })
  const {html} = await visit(link)
  expect(html).toContain('could not be counted')
  expect(html).toContain('takes the page off the site')
  // The mark can be taken off again.
  expect(html).toContain('Dearer')
})

test('an approved draft that is marked to take its page down is not published', async () => {
  seed({}, {}, {_id: 'story', body: 'Prcie'}, {body: 'Price'})
  const link = (await submit())[GAIL]
  await desk
    .client('cora')
    .patch('drafts.story')
    .set({_system: {delete: true}})
    .commit()
  await visit(link, APPROVE)
  const outcome = await createWorkflowPublisher({client: desk.client('robot')}).handle(
    'drafts.story',
  )
  expect(outcome).toMatchObject({state: 'refused', refusals: [{cause: 'marked-to-unpublish'}]})
  expect(lake.document('drafts.story').statuses.at(-1)).toMatchObject({event: 'publishFailure'})
  expect(lake.document('story').body).toBe('Prcie')
})

test('a link that was answered is out of date once its holder is asked again', async () => {
  const link = (await submit())[GAIL]
  await visit(link, {answer: 'changes', reason: 'No'})
  expect((await visit(link)).said).toBe('200 You have answered already')
  await submit()
  expect((await visit(link)).said).toBe('409 This link is out of date')
})

test('in a stage with notifications off, a link goes out only when someone asks again', async () => {
  seed({}, {enableNotifications: false})
  expect(await submit()).toEqual({})
  await desk.act('cora', {type: 'askAgain'})
  await notifier().handle('drafts.story')
  const link = desk.received.find(({recipients}) => recipients[0].id === GAIL).reviewUrl
  expect((await visit(link, APPROVE)).said).toBe('200 Approved')
})

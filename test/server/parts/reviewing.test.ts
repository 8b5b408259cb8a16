import {JSDOM} from 'jsdom'
import {publishWorkflowDocuments, runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {messageOf, plainText} from '../../../src/server/channels/message'
import {runningLake} from '../../lake/running-lake'
import {definition, publishable, role, stage} from '../../support/definitions'
import {toNew, translations} from '../../support/parts'
import {APPROVE, Team} from '../Team'

const lake = await runningLake()
const team = new Team(lake)
const reviewLinks = {url: 'https://example.com/review', secret: 's'.repeat(32)}
const IDS = ['story', 'hero', 'card']

const reviewedBy = (documentType: string, reviewer: object) =>
  definition({
    _id: documentType,
    documentType,
    reviewEdits: true,
    keepRecord: true,
    roles: [role('reviewer', reviewer)],
    stages: [
      stage('draft'),
      stage('review', {requiredApprovals: 1, approverRoles: ['reviewer']}),
      publishable('approved'),
    ],
  })
const EDDIE = {members: ['peddie'], approveByLink: true}

/** An article with two sections, and an author who has no workflow. */
function begin(ofSections: object = EDDIE, ofArticles: object = EDDIE) {
  team.begin(
    reviewedBy('article', ofArticles),
    {refs: ['hero', 'card', 'ann'].map(toNew)},
    {_id: 'drafts.hero', _type: 'section', title: '<b>Hero</b>', price: 'Ten euros'},
    {_id: 'drafts.card', _type: 'section', title: 'Card'},
    {_id: 'drafts.ann', _type: 'author', title: 'Ann', salary: 'Secret'},
  )
  lake.seed([reviewedBy('section', ofSections)])
}

const handleOf = (documentId: string) => ({
  documentId,
  documentType: lake.document(`drafts.${documentId}`)._type,
})

async function send(user: string, command, ids = IDS) {
  for (const id of ids)
    await runWorkflowCommand({
      ...team.as(user),
      ...handleOf(id),
      command: {...command, sentWith: 'story'},
    })
}

async function triggers(ids = IDS, more = {}) {
  for (const id of ids) await team.server({reviewLinks, ...more}).handle(id)
  return team.received.splice(0)
}

const summary = (events) =>
  events.map(({type, document, recipients}) => `${type} of ${document.id} to ${recipients[0]?.id}`)
const SUBMIT = {type: 'move', to: 'review'}

async function visit(url: string, form?: string[][]) {
  const request = new Request(url, form && {method: 'POST', body: new URLSearchParams(form)})
  const response = await team.server({reviewLinks}).fetch(request)
  const {document} = new JSDOM(await response.text()).window
  const ticked = [...document.querySelectorAll('[name=part]:checked')]
  return {status: response.status, document, parts: ticked.map(({value}) => ['part', value])}
}

const stages = () => IDS.map((id) => lake.document(`drafts.${id}`).status)

test('a page and its parts are one message at each step, whichever trigger comes first', async () => {
  begin()
  await send('cora', SUBMIT)
  const asked = await triggers(IDS.toReversed())
  expect(summary(asked)).toEqual(['approval-needed of story to peddie'])
  expect(plainText(messageOf(asked[0]))).toContain('Its parts went together with it')

  await send('eddie', APPROVE)
  expect(summary(await triggers()).filter((line) => !line.includes('of story'))).toEqual([])

  const documents = [...IDS, 'ann'].map(handleOf)
  await publishWorkflowDocuments({client: team.client('eddie'), documents})
  expect(summary(await triggers())).toEqual(['published of story to pcora'])
  expect(await team.alarms()).toEqual([])
})

test("a shared channel gets the parts' events muted, so Slack posts one and a webhook has all", async () => {
  begin()
  await send('cora', SUBMIT)
  const events = await triggers(IDS, {channels: [{...team.inbox, personal: false}]})
  const asked = events.filter(({type}) => type === 'approval-needed')
  expect(asked.map(({document, isMuted, sentWith}) => [document.id, isMuted, sentWith])).toEqual([
    ['story', false, 'story'],
    ['hero', true, 'story'],
    ['card', true, 'story'],
  ])
})

test.each([
  ['is not asked about the page', {members: ['pada']}, EDDIE, 'pada'],
  ['has a link only to the part', EDDIE, {members: ['peddie']}, 'peddie'],
])("a part's reviewer who %s gets its message", async (_why, ofSections, ofArticles, whom) => {
  begin(ofSections, ofArticles)
  await send('cora', SUBMIT, ['story', 'hero'])
  expect(summary(await triggers())).toContain(`approval-needed of hero to ${whom}`)
})

test('a part is told of by itself if its page no longer asks, or was not sent with it', async () => {
  begin()
  await send('cora', SUBMIT, ['story', 'hero'])
  await team.act('eddie', APPROVE)
  expect(summary(await triggers(['hero']))).toContain('approval-needed of hero to peddie')

  begin()
  await team.act('cora', SUBMIT)
  await send('cora', SUBMIT, ['hero'])
  expect(summary(await triggers(['hero']))).toContain('approval-needed of hero to peddie')
})

test('the review page shows each part, and one answer is for those that are ticked', async () => {
  begin()
  await send('cora', SUBMIT)
  const [{reviewUrl}] = await triggers()
  const {document, parts} = await visit(reviewUrl)
  const titles = [...document.querySelectorAll('main > article > h2')]
  expect(titles.map(({textContent}) => textContent)).toEqual(['<b>Hero</b>', 'Card'])
  expect(document.body.textContent).toContain('Ten euros')
  expect(document.body.textContent).toMatch(/unpublished work in Ann\. That has no workflow/)
  expect(document.body.textContent).not.toContain('Secret')

  expect((await visit(reviewUrl, [['answer', 'approve'], parts[0]])).status).toBe(200)
  expect(stages()).toEqual(['approved', 'approved', 'review'])
  expect([await team.verdict(), await team.verdict('hero')]).toEqual(['verified', 'verified'])
})

test('changes are requested of the parts too, with the same words', async () => {
  begin()
  await send('cora', SUBMIT)
  const [{reviewUrl}] = await triggers()
  const {parts} = await visit(reviewUrl)
  await visit(reviewUrl, [['answer', 'changes'], ['reason', 'Too dear'], ...parts])
  expect(stages()).toEqual(['draft', 'draft', 'draft'])
  expect(summary(await triggers())).toEqual(['changes-requested of story to pcora'])
})

test('nothing is approved if a part was edited after it was shown', async () => {
  begin()
  await send('cora', SUBMIT)
  const [{reviewUrl}] = await triggers()
  const {parts} = await visit(reviewUrl)
  await team.client('cora').patch('drafts.hero').set({price: 'Free'}).commit()
  const {status, document} = await visit(reviewUrl, [['answer', 'approve'], ...parts])
  expect([status, stages()]).toEqual([422, ['review', 'review', 'review']])
  expect(document.body.textContent).toContain('Free')
})

test("a link neither shows nor approves a part that is somebody else's to review", async () => {
  begin()
  await send('cora', SUBMIT)
  const [{reviewUrl}] = await triggers()
  const {parts} = await visit(reviewUrl)
  lake.seed([reviewedBy('section', {members: ['pada'], approveByLink: true})])
  expect((await visit(reviewUrl)).document.body.textContent).not.toContain('Ten euros')
  await visit(reviewUrl, [['answer', 'approve'], ...parts])
  expect(stages()).toEqual(['review', 'review', 'review'])
})

test('a translation that was sent with the page is on its review page', async () => {
  begin()
  lake.seed([
    {_id: 'drafts.de', _type: 'article', title: 'Erste'},
    translations({en: 'story', de: 'de'}),
  ])
  await send('cora', SUBMIT, ['story', 'de'])
  const [{reviewUrl}, ...more] = await triggers(['story', 'de'])
  const {parts} = await visit(reviewUrl)
  await visit(reviewUrl, [['answer', 'approve'], ...parts])
  expect([more, lake.document('drafts.de').status]).toEqual([[], 'approved'])
})

test("a page's message goes out before a part counts on it", async () => {
  begin()
  await send('cora', SUBMIT, ['story', 'hero'])
  expect(summary(await triggers(['hero']))).toEqual(['approval-needed of story to peddie'])
  expect(await triggers(['story'])).toEqual([])
})

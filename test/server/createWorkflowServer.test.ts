import {encodeSignatureHeader} from '@sanity/webhook'
import {evaluate, parse} from 'groq-js'
import {WORKFLOW_TRIGGER_FILTER, workflowServerFromEnv} from 'sanity-plugin-workflows/server'
import {expect, onTestFinished, test, vi} from 'vitest'

import {runningLake} from '../lake/running-lake'
import {definition} from '../support/definitions'
import {oldEntry} from '../support/oldEntry'
import {assigned, daysAgo} from './desk'
import {automatic, DRAFT, Team} from './Team'

const lake = await runningLake({rateLimits: true})
const team = new Team(lake)
const until = (check: () => void) => vi.waitFor(check, {timeout: 25_000, interval: 50})

test('one route takes the webhook and the review page, and says which is off', async () => {
  team.begin(automatic())
  await team.act('cora', {type: 'move', to: 'in-review'})
  const body = JSON.stringify({_id: DRAFT})
  const headers = {
    'sanity-webhook-signature': await encodeSignatureHeader(body, Date.now(), 'hush'),
  }
  const statuses = async (options) => {
    const {fetch} = team.server(options)
    const requests = [{method: 'POST', headers, body}, {method: 'POST', body}, {}]
    const answers = []
    for (const init of requests)
      answers.push((await fetch(new Request('http://localhost/', init))).status)
    return answers
  }
  expect([await statuses({}), team.news()]).toEqual([[404, 404, 404], []])
  const reviewLinks = {url: 'http://localhost/', secret: 's'.repeat(32)}
  expect(await statuses({webhookSecret: 'hush', reviewLinks})).toEqual([200, 401, 400])
  expect(team.news()).toHaveLength(2)
})

test("its writes keep within Sanity's rate limit", async () => {
  const statuses = [{...oldEntry('review'), completedAt: daysAgo(0)}]
  const drafts = Array.from({length: 12}, (_, at) => ({
    _id: `drafts.s${at}`,
    status: 'review',
    statuses,
    ...assigned({editor: 'peddie'}),
  }))
  team.begin(definition(), ...drafts)
  expect(await team.tick()).toHaveLength(12)
  expect(lake.requests.filter(({method}) => method === 'POST').length).toBeGreaterThan(35)
  expect(lake.requests.filter(({status}) => status === 429)).toEqual([])
})

test('listening follows a workflow that is added later, survives a cut, publishes while a channel hangs, and ends', async () => {
  team.begin(definition({_id: 'other', documentType: 'other'}))
  const [stopping, errors] = [new AbortController(), []]
  let answer
  const hanging = new Promise((resolve) => (answer = resolve))
  const send = (event) => (team.received.push(event) > 1 ? hanging : undefined)
  const listening = team
    .server({channels: [{...team.inbox, send}]})
    .listen({signal: stopping.signal, onError: (error) => errors.push(error)})
  onTestFinished(() => (stopping.abort(), answer(), listening))
  const listeners = () => lake.requests.filter(({path}) => path.startsWith('/data/listen'))
  await until(() => expect(listeners()).toHaveLength(2))
  await team.client('ada').create(automatic())
  await until(() => expect(listeners().at(-2).query.$types).toContain('article'))

  const before = listeners().length
  lake.dropStreams()
  await team.act('cora', {type: 'move', to: 'in-review'})
  await until(() =>
    expect([team.received.length, listeners().length >= before + 2]).toEqual([2, true]),
  )
  await team.act('eddie', {type: 'approve', advance: true})
  await until(() => expect(team.liveTitle).toBe('First'))
  stopping.abort()
  answer()
  await listening
  expect(errors).toEqual([])
})

const ENV = {
  SANITY_PROJECT_ID: 'local',
  SANITY_DATASET: 'production',
  SANITY_AUTH_TOKEN: 'token',
  STUDIO_URL: 'https://studio.example.com',
}

test('all the variables that are missing are named at once, but for those that an option replaces', () => {
  expect(() => workflowServerFromEnv({env: {}})).toThrow(
    /^SANITY_PROJECT_ID is not set.*\nSANITY_DATASET.*\nSANITY_AUTH_TOKEN.*\nSTUDIO_URL[^\n]*$/,
  )
  expect(() => workflowServerFromEnv({env: {}, client: team.client('ada')})).toThrow(
    /^STUDIO_URL[^\n]*$/,
  )
})

test.each([
  [{STUDIO_URL: 'studio.example.com'}, 'STUDIO_URL is not right'],
  [{SANITY_DATASET: 'My data'}, 'SANITY_DATASET is not right'],
  [{SMTP_URL: 'smtp://me:hunter2@mail.example.com'}, 'SMTP_URL needs MAIL_FROM'],
  [{SMTP_URL: 'me:hunter2@mail.example.com', MAIL_FROM: 'a@b.c'}, 'SMTP_URL is not right'],
  [{REVIEW_URL: 'https://example.com', REVIEW_SECRET: 'hunter2'}, 'REVIEW_SECRET is not right'],
  [{REVIEW_SECRET: 'hunter2'.repeat(5)}, 'REVIEW_SECRET needs REVIEW_URL'],
  [{SLACK_WEBHOOK_URL: 'hunter2'}, 'SLACK_WEBHOOK_URL is not right'],
  [{TIME_ZONE: 'Oslo'}, 'TIME_ZONE is not right'],
])('%j is refused by name, and its value is not shown', (more, message) => {
  const make = () => workflowServerFromEnv({env: {...ENV, ...more}})
  expect(make).toThrow(message)
  expect(make).not.toThrow('hunter2')
})

test.each([
  ['typing in a draft', 'drafts.a', 'article', [1], [1], false],
  ['a first move, in any type', 'drafts.a', 'recipe', undefined, [1], true],
  ['a move in a release', 'versions.r.a', 'article', [1], [1, 2], true],
  ['a publish', 'a', 'article', [1], [1], true],
  ['a discard', 'drafts.a', 'article', [1], null, true],
  ['a heartbeat', 'workflow.receipts.heartbeat', 'workflow.receipts', undefined, undefined, false],
  ['an upload', 'image-a', 'sanity.imageAsset', null, undefined, false],
])("the triggers' filter on %s", async (_name, _id, _type, was, is, triggers) => {
  const [before, after] = [was, is].map((statuses) =>
    statuses === null ? null : {_id, _type, statuses},
  )
  const filter = parse(WORKFLOW_TRIGGER_FILTER, {mode: 'delta'})
  expect(await (await evaluate(filter, {root: after ?? before, before, after})).get()).toBe(
    triggers,
  )
})

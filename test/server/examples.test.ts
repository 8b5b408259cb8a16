import {
  validateDocumentFunction,
  validateRobotToken,
  validateScheduledFunction,
} from '@sanity/blueprints'
import {encodeSignatureHeader} from '@sanity/webhook'
import {evaluate, parse} from 'groq-js'
import {afterEach, expect, test, vi} from 'vitest'

import blueprint from './programs/sanity.blueprint'
import {runningLake} from '../lake/running-lake'
import {definition, publishable, role, stage} from '../support/definitions'
import {oldEntry} from '../support/oldEntry'
import {assigned, daysAgo, Desk, STUDIO_URL} from './desk'
import {httpReceiver, smtpReceiver} from './receivers'

// These programs wire the separate functions together, as the last release's examples did, and have
// to keep working. They name no host, as on Sanity. Their client is the real one, pointed at the lake.
vi.mock('@sanity/client', async (original) => {
  const real = await original()
  const createClient = (config) =>
    real.createClient({apiHost: process.env.LAKE_URL, useProjectHostname: false, ...config})
  return {...real, createClient}
})

const lake = await runningLake()
const desk = new Desk(lake)
const {projectId, dataset, token} = lake.client('ada').config()

afterEach(() => vi.unstubAllEnvs())

async function deployment() {
  const [smtp, slack] = [await smtpReceiver(), await httpReceiver()]
  const variables = {
    LAKE_URL: lake.url,
    STUDIO_URL,
    SMTP_URL: smtp.url,
    MAIL_FROM: 'desk@example.com',
    SLACK_WEBHOOK_URL: slack.url,
    SANITY_PROJECT_ID: projectId,
    SANITY_DATASET: dataset,
    SANITY_TOKEN: token,
    SANITY_WEBHOOK_SECRET: 'hush',
    REVIEW_URL: 'http://localhost/review',
    REVIEW_SECRET: 's'.repeat(32),
  }
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  desk.seed(definition(), assigned({editor: 'peddie'}))
  await desk.move('cora', 'review')
  lake.settle()
  return {subjects: () => smtp.mails.map(({subject}) => subject).sort(), slack, mails: smtp.mails}
}

const MOVED = 'Cora Contributor moved "First" to Review'

test('the document Function mails and posts a move', async () => {
  const {subjects, slack} = await deployment()
  const {handler} = await import('./programs/functions/workflow-events')
  await handler({
    context: {clientOptions: {projectId, dataset, token}},
    event: {data: {_id: 'drafts.story'}},
  })
  expect(subjects()).toEqual([MOVED])
  expect(slack.requests).toHaveLength(1)
})

test('the scheduled Function catches up, reminds and sweeps', async () => {
  const {subjects} = await deployment()
  const statuses = [{...oldEntry('draft'), completedAt: daysAgo(5)}]
  lake.seed([
    {
      _id: 'drafts.slow',
      _type: 'article',
      status: 'draft',
      statuses,
      ...assigned({writer: 'pcora'}),
    },
    {_id: 'rogue', _type: 'article', title: 'Rogue'},
  ])
  const {handler} = await import('./programs/functions/workflow-rounds')
  await handler({context: {clientOptions: {token}}})
  expect(subjects()).toEqual([
    '"Rogue" is live without having passed its workflow',
    MOVED,
    'One document is waiting for you',
  ])
})

test('plain cron does the same', async () => {
  const {subjects} = await deployment()
  await import('./programs/cron')
  expect(subjects()).toEqual([MOVED])
})

test('the blueprint is valid, and its document Function keeps to one dataset', () => {
  const {resources} = blueprint()
  const [events, robot, rounds] = resources
  expect([
    validateDocumentFunction(events),
    validateRobotToken(robot),
    validateScheduledFunction(rounds),
  ]).toEqual([[], [], []])
  expect(events).toMatchObject({
    project: 'your-project-id',
    event: {resource: {id: 'your-project-id.production'}},
  })
})

test('the route answers a signed webhook', async () => {
  const {subjects} = await deployment()
  const {POST} = await import('./programs/route')
  const body = '{"_id":"drafts.story"}'
  const headers = {
    'sanity-webhook-signature': await encodeSignatureHeader(body, Date.now(), 'hush'),
  }
  expect(
    (await POST(new Request('http://localhost/hook', {method: 'POST', headers, body}))).status,
  ).toBe(200)
  expect(subjects()).toEqual([MOVED])
})

test('a link from the Function is answered at the route, and the Function then publishes', async () => {
  const {mails} = await deployment()
  const roles = [role('editor', {projectRoles: ['editor'], approveByLink: true})]
  const stages = [
    stage('draft'),
    stage('review', {requiredApprovals: 1}),
    publishable('approved', {autoPublish: true}),
  ]
  lake.seed([
    definition({reviewEdits: true, roles, stages}),
    {_id: 'drafts.note', _type: 'article'},
  ])
  await desk.move('cora', 'review', {documentId: 'note'})
  const {handler} = await import('./programs/functions/workflow-events')
  const trigger = () =>
    handler({
      context: {clientOptions: {projectId, dataset, token}},
      event: {data: {_id: 'drafts.note'}},
    })
  await trigger()

  const {POST} = await import('./programs/review-route')
  const [link] = mails.flatMap(({text}) => /http:\/\/localhost\/review\S+/.exec(text) ?? [])
  await POST(new Request(link, {method: 'POST', body: 'answer=approve'}))
  await trigger()
  expect(lake.document('note')?.status).toBe('approved')
})

test.each([
  ['typing in a draft', 'drafts.a', [1], [1], false],
  ['a first move', 'drafts.a', undefined, [1], true],
  ['a move in a release', 'versions.r.a', [1], [1, 2], true],
  ['a publish', 'a', [1], [1], true],
])("the blueprint's filter on %s", async (_name, _id, was, is, triggers) => {
  const {filter} = blueprint().resources.find(({name}) => name === 'workflow-events').event
  const [before, after] = [was, is].map((statuses) => ({_id, _type: 'article', statuses}))
  const result = await evaluate(parse(filter, {mode: 'delta'}), {root: after, before, after})
  expect(await result.get()).toBe(triggers)
})

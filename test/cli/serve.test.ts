import {beforeEach, expect, onTestFinished, test, vi} from 'vitest'

import {tokenFor} from '../../dev-studio/lake'
import {addressIn} from '../../src/cli/serve/port'
import {runningLake} from '../lake/running-lake'
import {httpReceiver, smtpReceiver} from '../server/receivers'
import {automatic, Team} from '../server/Team'
import {definition, publishable, role, stage} from '../support/definitions'
import {folderWith} from './terminal'

const lake = await runningLake()
const team = new Team(lake)
const ENV = {
  SANITY_API_HOST: lake.url,
  SANITY_PROJECT_ID: 'local',
  SANITY_DATASET: 'production',
  SANITY_AUTH_TOKEN: tokenFor('robot'),
  STUDIO_URL: 'https://studio.example.com',
}

beforeEach(() => team.begin(automatic()))

test('it reads .env and sanity.cli.ts, says what is on and off, and --once does what is due', async () => {
  const smtp = await smtpReceiver()
  await team.act('cora', {type: 'move', to: 'in-review'})
  lake.settle()
  const {run, output} = folderWith({
    'sanity.cli.ts': "export default {api: {projectId: 'local', dataset: 'production'}}",
    '.env': `SANITY_AUTH_TOKEN=${tokenFor('robot')}\nSTUDIO_URL=wrong\nSMTP_URL=${smtp.url}\nMAIL_FROM=wrong`,
    '.env.local': 'MAIL_FROM="The desk <desk@example.com>"',
  })
  expect(await run(`serve --once --api-host ${lake.url}`, {STUDIO_URL: ENV.STUDIO_URL})).toBe(0)
  expect(output()).toMatch(/on +Email +From The desk.*\n +off +Slack +Set SLACK_WEBHOOK_URL/)
  expect(output()).toContain('Sent approval-needed about "First" by email, for Eddie Editor')
  expect(output()).not.toMatch(new RegExp(`${tokenFor('robot')}|Answering requests`))
  expect(smtp.mails).toHaveLength(2)
})

test('addresses that a mail server puts off hold up nobody after them', async () => {
  const guests = ['a', 'b', 'c', 'gail'].map((name) => ({
    _key: name,
    name,
    email: `${name}@example.com`,
  }))
  const smtp = await smtpReceiver(
    Object.fromEntries(guests.slice(0, 3).map(({email}) => [email, Array(9).fill(450)])),
  )
  const stages = [
    stage('draft'),
    stage('review', {requiredApprovals: 1, approverRoles: ['client']}),
    publishable('approved'),
  ]
  team.begin(definition({roles: [role('client', {approveByLink: true, guests})], stages}))
  await team.act('cora', {type: 'move', to: 'review'})
  lake.settle()
  const links = {REVIEW_URL: 'https://example.com/review', REVIEW_SECRET: 's'.repeat(32)}
  const env = {...ENV, ...links, SMTP_URL: smtp.url, MAIL_FROM: 'desk@example.com'}
  expect(await folderWith().run('serve --once', env)).toBe(1)
  expect(smtp.mails.map(({envelope}) => envelope)).toEqual([['gail@example.com']])
})

test('what a mail server refuses for now is named, and the next run sends it', async () => {
  const smtp = await smtpReceiver({'eddie@example.com': [451]})
  await team.act('cora', {type: 'move', to: 'in-review'})
  lake.settle()
  const {run, output} = folderWith()
  const env = {...ENV, SMTP_URL: smtp.url, MAIL_FROM: 'desk@example.com'}
  expect([await run('serve --once', env), await run('serve --once', env)]).toEqual([1, 0])
  expect(output()).toMatch(/Could not send by email, for Eddie Editor: .*451/)
  expect(smtp.mails.flatMap(({envelope}) => envelope)).toEqual([
    'ada@example.com',
    'eddie@example.com',
  ])
})

test.each([
  [{SANITY_AUTH_TOKEN: ''}, 'SANITY_AUTH_TOKEN is not set'],
  [{SANITY_AUTH_TOKEN: 'stale'}, 'Sanity does not accept SANITY_AUTH_TOKEN'],
  [{SANITY_AUTH_TOKEN: tokenFor('cora')}, 'SANITY_AUTH_TOKEN has the role contributor'],
  [{SANITY_DATASET: 'prodution'}, 'has no dataset "prodution". Check SANITY_DATASET'],
  [{WEBHOOK_SECRET: 'hush', PORT: 'http'}, 'PORT is not right'],
  [{WEBHOOK_SECRET: 'hush', PORT: String(lake.port)}, 'is in use. Choose another with PORT'],
])('%j is named, with no stack trace', async (wrong, message) => {
  const {run, output} = folderWith()
  expect(await run('serve', {...ENV, ...wrong})).toBe(2)
  expect(output()).toContain(message)
  expect(output()).not.toMatch(/\n +at /)
})

test('--test-message tries each channel, and names the setting of one that fails', async () => {
  const [smtp, slack] = [await smtpReceiver(), await httpReceiver({status: 404})]
  const {run, output} = folderWith()
  const env = {
    ...ENV,
    SMTP_URL: smtp.url,
    MAIL_FROM: 'desk@example.com',
    SLACK_WEBHOOK_URL: slack.url,
  }
  expect([
    await run('serve --test-message', env),
    await run('serve --test-message --to me@example.com', env),
  ]).toEqual([1, 0])
  expect(output()).toMatch(/Could not send by slack: .* answered 404. Check SLACK_WEBHOOK_URL/)
  expect(smtp.mails.map(({envelope, subject}) => `${envelope} ${subject.slice(0, 14)}`)).toEqual([
    'ada@example.com This is a test',
    'me@example.com This is a test',
  ])
  expect(lake.requests.filter(({method}) => method !== 'GET')).toEqual([])
})

test('its port is on loopback, refuses what is too large, and closes on the signal', async () => {
  const {run, output} = folderWith()
  const stopping = new AbortController()
  const serving = run('serve', {...ENV, WEBHOOK_SECRET: 'hush', PORT: '0'}, stopping.signal)
  onTestFinished(async () => void (stopping.abort(), await serving))
  const url = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output())[0], {
    timeout: 20_000,
  })
  const post = {
    method: 'POST',
    headers: {'sanity-webhook-signature': 'any'},
    body: 'a'.repeat(2 ** 20),
  }
  expect((await fetch(url, post)).status).toBe(413)
  stopping.abort()
  expect(await serving).toBe(0)
  await expect(fetch(url)).rejects.toThrow('fetch failed')
})

test.each([
  [{}, {host: '127.0.0.1', port: 3335}],
  [{REVIEW_URL: 'http://localhost:4000/review'}, {host: '127.0.0.1', port: 4000}],
  [
    {REVIEW_URL: 'https://example.com:8443', HOST: '::'},
    {host: '::', port: 3335},
  ],
  [
    {REVIEW_URL: 'http://localhost:4000', PORT: '80'},
    {host: '127.0.0.1', port: 80},
  ],
])('the address for %j', (env, address) => {
  expect(addressIn(env)).toEqual(address)
})

test("the doctor takes the server's settings where there is no Studio", async () => {
  const {run, output} = folderWith({
    '.env': Object.entries(ENV)
      .map((pair) => pair.join('='))
      .join('\n'),
  })
  await run('doctor')
  expect(output()).toMatch(/Server +None has ever run/)
})

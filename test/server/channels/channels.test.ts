import {isValidSignature} from '@sanity/webhook'
import {createTransport} from 'nodemailer'
import {emailChannel, slackChannel, webhookChannel} from 'sanity-plugin-workflows/server'
import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition} from '../../support/definitions'
import {assigned, Desk, STUDIO_URL} from '../desk'
import {httpReceiver, smtpReceiver} from '../receivers'

const lake = await runningLake()
const desk = new Desk(lake)
const TITLE = 'Blåbær <b>*now*</b> <!channel>\r\nBcc: mallory@example.com'
const REASON = '<script>alert(1)</script> & <https://example.com|this>\nSecond line'

async function spiked(...channels) {
  desk.seed(definition(), {title: TITLE, ...assigned({writer: 'pcora', editor: 'peddie'})})
  await desk.act('ada', {type: 'move', to: 'spiked', reason: REASON})
  return desk.notifier({channels})
}

const emailVia = ({url}, options = {}) =>
  emailChannel({transport: createTransport(url), from: 'desk@example.com', ...options})

test('an email has HTML, text and a link, and what people typed stays text in each', async () => {
  const smtp = await smtpReceiver()
  await (await spiked(emailVia(smtp))).handle('story')

  expect(smtp.mails.map(({envelope}) => envelope)).toEqual([
    ['cora@example.com'],
    ['eddie@example.com'],
  ])
  const [{subject, text, html, headers}] = smtp.mails
  expect(subject).toBe(
    'Ada Admin moved "Blåbær <b>*now*</b> <!channel> Bcc: mallory@example.com" to Spiked',
  )
  expect(headers.has('bcc')).toBe(false)
  expect(text).toContain('> <script>alert(1)</script> & <https://example.com|this>\n> Second line')
  expect(html).toContain(
    `<a href="${STUDIO_URL}/intent/edit/id=story;type=article;mode=structure/">Open in Studio</a>`,
  )
  expect(new Set(html.match(/<[a-z]+/g))).toEqual(
    new Set(['<html', '<body', '<p', '<strong', '<blockquote', '<br', '<a']),
  )
})

test('each person can be written to in their own language', async () => {
  const smtp = await smtpReceiver()
  const wording = ({id}) =>
    id === 'pcora' ? {'off-ramp': '{{actor}} flyttet saken til {{stage}}'} : undefined
  await (await spiked(emailVia(smtp, {wording}))).handle('story')
  expect(smtp.mails.map(({subject}) => subject)).toEqual([
    'Ada Admin flyttet saken til Spiked',
    expect.stringContaining('moved'),
  ])
})

test('a mail server that is busy is tried again, and one that says "no" is reported', async () => {
  const smtp = await smtpReceiver({'cora@example.com': [550], 'eddie@example.com': [421]})
  const notifier = await spiked(emailVia(smtp))
  await expect(notifier.handle('story')).rejects.toThrow('550')
  expect(smtp.mails.map(({envelope}) => envelope)).toEqual([['eddie@example.com']])
})

test('a mail server that never answers is given up on', async () => {
  const transport = {sendMail: () => new Promise(() => {})}
  const notifier = await spiked(emailChannel({transport, from: 'desk@example.com', timeoutMs: 20}))
  await expect(notifier.handle('story')).rejects.toThrow('did not answer in 20 ms')
})

test("Slack gets one post, in which nothing that people typed is Slack's markup", async () => {
  const slack = await httpReceiver()
  await (await spiked(slackChannel({url: slack.url}))).handle('story')
  expect(slack.requests).toHaveLength(1)
  const {text, mrkdwn, blocks} = JSON.parse(slack.requests[0]!.body)
  expect(text).toContain('&lt;!channel&gt;')
  expect(mrkdwn).toBe(false)
  expect(blocks[0].elements.flatMap(({elements}) => elements)).toMatchObject([
    {type: 'text', text: expect.stringContaining(TITLE)},
    {type: 'text', text: REASON},
    {type: 'link', text: 'Open in Studio'},
    {type: 'text', text: 'For: Cora Contributor, Eddie Editor'},
  ])
})

test('a webhook is signed, and waits as long as Retry-After says', async () => {
  const hook = await httpReceiver({status: 429, headers: {'retry-after': '1'}})
  await (await spiked(webhookChannel({url: hook.url, secret: 'hush'}))).handle('story')
  const [first, second] = hook.requests
  expect(second.at - first.at).toBeGreaterThanOrEqual(990)
  expect(second.headers['idempotency-key']).toBe(first.headers['idempotency-key'])
  expect(
    await isValidSignature(second.body, second.headers['sanity-webhook-signature'], 'hush'),
  ).toBe(true)
  expect(JSON.parse(second.body)).toMatchObject({type: 'off-ramp', reason: REASON})
})

test.each(['3600', new Date(Date.now() + 3_600_000).toUTCString()])(
  'a long Retry-After also holds later runs back (%#)',
  async (wait) => {
    const hook = await httpReceiver({status: 503, headers: {'retry-after': wait}})
    const notifier = await spiked(webhookChannel({url: hook.url, secret: 'hush'}))
    await expect(notifier.handle('story')).rejects.toThrow('answered 503')
    await notifier.catchUp()
    expect(hook.requests).toHaveLength(1)
  },
)

test('a receiver that is down gets its message when it is back, and the others only once', async () => {
  const [slack, hook] = [await httpReceiver(), await httpReceiver()]
  const notifier = await spiked(
    slackChannel({url: slack.url, attempts: 2}),
    webhookChannel({url: hook.url, secret: 'hush'}),
  )
  await slack.stop()
  const {message} = await notifier.handle('story').catch((error) => error)
  expect(message).toMatch(/slack: 127.0.0.1:\d+ did not answer/)
  expect(message).not.toContain('secret-path')

  await slack.restart()
  await notifier.catchUp()
  await notifier.handle('story')
  expect([slack.requests.length, hook.requests.length]).toEqual([1, 1])
})

test('a request that times out is repeated, and a refusal or a redirect is not', async () => {
  const elsewhere = await httpReceiver()
  const hook = await httpReceiver('silence', {status: 307, headers: {location: elsewhere.url}})
  const notifier = await spiked(webhookChannel({url: hook.url, secret: 'hush', timeoutMs: 1500}))
  await expect(notifier.handle('story')).rejects.toThrow('answered 307')
  expect([hook.requests.length, elsewhere.requests.length]).toEqual([2, 0])
})

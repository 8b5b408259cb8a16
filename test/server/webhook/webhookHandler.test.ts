import {encodeSignatureHeader} from '@sanity/webhook'
import {createWorkflowWebhookHandler} from 'sanity-plugin-workflows/server'
import {expect, test, vi} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition} from '../../support/definitions'
import {assigned, Desk} from '../desk'

const lake = await runningLake()
const desk = new Desk(lake)
const BODY = JSON.stringify({_id: 'drafts.story', title: 'A lie', status: 'approved'})

async function signed(body: string, {secret = 'hush', age = 0, sent = body} = {}) {
  const headers = {
    'sanity-webhook-signature': await encodeSignatureHeader(body, Date.now() - age, secret),
  }
  return new Request('http://localhost/hook', {method: 'POST', headers, body: sent})
}

async function handlerAfterMove(options = {}) {
  desk.seed(definition(), assigned({editor: 'peddie'}))
  await desk.move('cora', 'review')
  return createWorkflowWebhookHandler({notifier: desk.notifier(options), secret: 'hush'})
}

test('a signed request has the document fetched, whatever else its body says', async () => {
  const response = await (await handlerAfterMove())(await signed(BODY))
  expect(await response.json()).toEqual({sent: 1})
  expect(desk.received.splice(0)).toMatchObject([
    {document: {title: 'First'}, to: {slug: 'review'}},
  ])
})

test.each([
  ['a GET', 405, () => new Request('http://localhost/hook')],
  ['no signature', 401, () => new Request('http://localhost/hook', {method: 'POST', body: BODY})],
  [
    'a garbled signature',
    401,
    () =>
      new Request('http://localhost/hook', {
        method: 'POST',
        body: BODY,
        headers: {'sanity-webhook-signature': 'x'},
      }),
  ],
  ['another secret', 401, () => signed(BODY, {secret: 'guess'})],
  ['a changed body', 401, () => signed(BODY, {sent: '{"_id":"story"}'})],
  ['an empty body', 401, () => signed(BODY, {sent: ''})],
  ['a stale signature', 401, () => signed(BODY, {age: 6 * 60_000})],
  ['a signature from the future', 401, () => signed(BODY, {age: -6 * 60_000})],
  ['too large a body', 413, () => signed(BODY.padEnd(70_000))],
  ['no JSON', 400, () => signed('story')],
  ['no id', 400, () => signed('{"_id":"../x"}')],
])('a request with %s gets %i, and sends nothing', async (_name, status, request) => {
  const response = await (await handlerAfterMove())(await request())
  expect(response.status).toBe(status)
  expect(desk.news()).toEqual([])
})

test('a failed delivery is logged and answered with 500, so that Sanity tries again', async () => {
  const log = vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  const handler = await handlerAfterMove({
    channels: [{name: 'down', send: () => Promise.reject(new Error('Down'))}],
  })
  expect((await handler(await signed(BODY))).status).toBe(500)
  expect(log.mock.calls[0]?.[1].message).toContain('down: Down')
})

test('a handler cannot be made without a secret', () => {
  expect(() => createWorkflowWebhookHandler({notifier: desk.notifier(), secret: ''})).toThrow(
    'needs a `secret`',
  )
})

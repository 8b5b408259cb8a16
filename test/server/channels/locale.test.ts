import {createTransport} from 'nodemailer'
import {
  createWorkflowReviewHandler,
  emailChannel,
  slackChannel,
} from 'sanity-plugin-workflows/server'
import {afterEach, expect, test, vi} from 'vitest'

import {refusal} from '../../../src/engine/refusal'
import {localeFor, wordingIn} from '../../../src/server/channels/locale'
import {sayIn, wordRefusal} from '../../../src/server/channels/message'
import {optionsFromEnv} from '../../../src/server/setup/optionsFromEnv'
import {runningLake} from '../../lake/running-lake'
import {definition} from '../../support/definitions'
import {assigned, Desk, STUDIO_URL} from '../desk'
import {httpReceiver, smtpReceiver} from '../receivers'

const desk = new Desk(await runningLake())
const GERMAN = 'Ada Admin hat „News“ nach Spiked verschoben'
const ENGLISH = 'Ada Admin moved "News" to Spiked'

afterEach(() => vi.restoreAllMocks())

/** What Cora, Eddie and Slack are told. */
async function headlinesIn(locale): Promise<string[]> {
  const [smtp, slack] = [await smtpReceiver(), await httpReceiver()]
  desk.seed(definition(), {title: 'News', ...assigned({writer: 'pcora', editor: 'peddie'})})
  await desk.act('ada', {type: 'move', to: 'spiked', reason: 'Old'})
  const channels = [
    emailChannel({transport: createTransport(smtp.url), from: 'desk@example.com'}),
    slackChannel({url: slack.url}),
  ]
  await desk.notifier({channels, locale}).handle('story')
  return [...smtp.mails.map(({subject}) => subject), JSON.parse(slack.requests[0].body).text]
}

const localeFromEnv = (WORKFLOW_LOCALE: string) =>
  optionsFromEnv({client: desk.client('ada'), env: {STUDIO_URL, WORKFLOW_LOCALE}}).locale

test('one locale is for everyone', async () => {
  expect(await headlinesIn('de-DE')).toEqual([GERMAN, GERMAN, GERMAN])
})

test('each person can have their own locale, and Slack has the common one', async () => {
  const locale = localeFromEnv('de-DE, Cora@example.com=en-GB')
  expect(await headlinesIn(locale)).toEqual([ENGLISH, GERMAN, GERMAN])
})

test('an address outweighs its domain, and whoever is not named gets English', () => {
  const locale = localeFromEnv('ada@example.at=en-US,@example.at=de-AT')
  const emails = ['ada@example.at', 'bo@Example.at', 'bo@example.com', undefined]
  expect(emails.map((email) => localeFor(locale, {id: '', name: '', email}))).toEqual([
    'en-US',
    'de-AT',
    undefined,
    undefined,
  ])
})

test.each(['xx-XX', 'de_DE', 'German', ''])('the server does not start in "%s"', (locale) => {
  const complaint = new RegExp(`must be one of en-US, de-DE.*not "${locale}"`)
  expect(() => desk.notifier({locale})).toThrow(complaint)
  const options = {client: desk.client('ada'), secret: 's'.repeat(32), locale}
  expect(() => createWorkflowReviewHandler(options)).toThrow(complaint)
})

test.each(['xx', 'de-DE, en-US', 'example.com=de-DE', '@example.com=xx'])(
  'nor with WORKFLOW_LOCALE="%s"',
  (text) => expect(() => localeFromEnv(text)).toThrow(/^WORKFLOW_LOCALE is not right.*de-DE/),
)

test('an unknown locale from a function is logged, and costs no message', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(await headlinesIn(() => 'xx')).toEqual([ENGLISH, ENGLISH, ENGLISH])
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('not "xx"'))
})

test("a site's wording is laid over the locale, unless it is in another language", async () => {
  const say = sayIn(await wordingIn('de-DE', {reminder: 'Offen: {{count}}', open: undefined}))
  expect([say('reminder', {count: 1}), say('open')]).toEqual(['Offen: 1', 'Im Studio öffnen'])
  const polish = sayIn(await wordingIn('de-DE', {'review.language': 'pl'}))
  expect(polish('open')).toBe('Open in Studio')
})

test('lists and times are those of the locale', async () => {
  const wording = await wordingIn('de-DE')
  expect(sayIn(wording)('missing-roles', {roles: {all: ['A', 'B']}})).toContain('von A und B.')
  const tampered = refusal('tampered', {author: 'Cora', time: '2027-03-14T09:30:00.000Z'})
  expect(wordRefusal(tampered, wording)).toContain('am 14.03.2027, 09:30 UTC')
})

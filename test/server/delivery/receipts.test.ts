import {WorkflowDeliveryError} from 'sanity-plugin-workflows/server'
import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {isContentWrite} from '../../store/newsroom'
import {skip} from '../../support/clock'
import {definition} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {assigned, daysAgo, Desk} from '../desk'

const lake = await runningLake()
const desk = new Desk(lake)
const team = assigned({writer: 'pcora', editor: 'peddie'})
const BOTH = ['moved to cora', 'moved to eddie']

async function moved(to = 'approved') {
  desk.seed(definition(), team)
  await desk.act('ada', {type: 'move', to})
}

test('triggers that come twice, at once, or for the published copy send each message once', async () => {
  await moved()
  const {_rev} = desk.draft!
  await Promise.all(Array.from({length: 8}, () => desk.notifier().handle('drafts.story')))
  expect(desk.draft?._rev).toBe(_rev)
  await desk.publish()
  await desk.notifier().handle('story')
  await desk.notifier().handle('drafts.story')
  expect(desk.news()).toEqual(BOTH)
})

test("a draft's trigger that comes after the publish still finds its news", async () => {
  await moved()
  await desk.publish()
  await desk.notifier().handle('drafts.story')
  expect(desk.news()).toEqual(BOTH)
})

test('switching the notifier on sends no history', async () => {
  const statuses = [{...oldEntry('review'), completedAt: daysAgo(0.1)}]
  desk.seed(definition(), {...team, status: 'review', statuses})
  expect(await desk.newsOf('ada', {type: 'move', to: 'approved'})).toEqual([
    'publishing-needed to eddie',
    'moved to cora',
  ])
  await desk.notifier().catchUp()
  expect(desk.news()).toEqual([])
})

test('a new assignee or a new channel gets no old news', async () => {
  await moved()
  await desk.notifier().handle('story')
  await desk.act('ada', {type: 'assign', role: 'chief', userId: 'pvic'})
  desk.news()
  const {sent} = await desk.notifier({channels: [{...desk.inbox, name: 'new'}]}).handle('story')
  expect(sent).toHaveLength(1)
  expect(desk.news()).toEqual(['assigned to vic'])
})

test('a failed delivery is tried again, and those that went through are not', async () => {
  await moved()
  const flaky = {
    ...desk.inbox,
    send: (event) =>
      event.recipients[0].id === 'pcora'
        ? Promise.reject(new Error('Mailbox full'))
        : desk.inbox.send(event),
  }
  const failure = await desk
    .notifier({channels: [flaky]})
    .handle('story')
    .catch((error) => error)
  expect(failure).toBeInstanceOf(WorkflowDeliveryError)
  expect(failure.message).toContain('inbox: Mailbox full')
  expect(desk.news()).toEqual(['moved to eddie'])

  await desk.notifier().catchUp()
  await desk.notifier().catchUp()
  expect(desk.news()).toEqual(['moved to cora'])
})

test('what a run that died had claimed is sent once its claim runs out', async () => {
  await moved()
  await new Promise((hung) => {
    void desk.notifier({channels: [{name: 'inbox', send: () => new Promise(hung)}]}).handle('story')
  })
  await desk.notifier().catchUp()
  expect(desk.news()).toEqual([])
  skip(16 * 60_000)
  await desk.notifier().catchUp()
  expect(desk.news()).toEqual(BOTH)
})

test('a claim whose answer is lost still sends, once', async () => {
  await moved()
  lake.inject({match: isContentWrite, fault: {type: 'drop', when: 'after'}})
  await desk.notifier({since: new Date(0)}).handle('story')
  expect(desk.news()).toEqual(BOTH)
})

test('receipts are private, are cleared out when old, and never send again', async () => {
  await moved('review')
  await desk.notifier().handle('story')
  expect(
    await lake.client('ada', {token: undefined}).fetch('count(*[_type == "workflow.receipts"])'),
  ).toBe(0)
  desk.news()

  skip(15 * 86_400_000)
  expect(await desk.newsOf('ada', {type: 'move', to: 'approved'})).toEqual(BOTH)
  expect(lake.documents().find(({subject}) => subject === 'story')?.receipts).toHaveLength(1)
})

test('a trigger for a receipt, a deleted document or a type with no workflow writes nothing', async () => {
  await moved()
  await desk.notifier().handle('story')
  desk.news()
  lake.seed([{_id: 'ann', _type: 'author'}])
  const before = lake.documents()
  for (const id of ['ann', 'gone', 'workflow.receipts.since']) await desk.notifier().handle(id)
  expect(lake.documents()).toEqual(before)
})

test('a definition that cannot be read is an error, not silence', async () => {
  desk.seed(definition({stages: 'none'}))
  await expect(desk.notifier().handle('story')).rejects.toMatchObject({code: 'invalid-definition'})
})

test.each([
  [{client: lake.client('ada', {token: undefined})}, 'with a token'],
  [{studioUrl: 'javascript:alert(1)'}, '`studioUrl` must be an http'],
  [{channels: [desk.inbox, desk.inbox]}, 'Two channels are named "inbox"'],
])('bad options are refused at once (%#)', (options, message) => {
  expect(() => desk.notifier(options)).toThrow(message)
})

import {
  fetchWorkflowRecord,
  publishWorkflowDocument,
  repairWorkflowTasks,
  runWorkflowCommand,
} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {USERS} from '../../../dev-studio/lake'
import {chaptersOf, timesToPublish} from '../../../src/store/record/story'
import {runningLake} from '../../lake/running-lake'
import {definition, offRamp, starter} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {isContentWrite, Newsroom, refusalOf, TASKS_DATASET} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)
const SECRET = 'This claim may be libellous'
const record = () => fetchWorkflowRecord(newsroom.as('vic'))
const told = async () =>
  (await record()).map(({event, completedBy}) => `${event} by ${completedBy.userId.slice(1)}`)
const approve = (documentId = 'story') =>
  runWorkflowCommand({
    ...newsroom.as('eddie'),
    documentId,
    command: {type: 'approve', advance: true},
    reason: SECRET,
  })

test.each([
  ['a draft', 'drafts.story'],
  ['a live page', 'story'],
])(
  "a contributor's move on %s is one write, and only the first looks for a record",
  async (_, _id) => {
    newsroom.seed(starter('simple'), {_id})
    await newsroom.move('cora', 'in-review', {reason: SECRET})
    expect(lake.requests.filter(isContentWrite)).toHaveLength(1)
    await newsroom.move('cora', 'draft')
    expect(lake.requests.filter(({path}) => path.includes('record'))).toHaveLength(1)
    expect(await record()).toMatchObject([
      {event: 'start'},
      {event: 'move', reason: SECRET, copy: 'drafts.story'},
      {event: 'withdraw'},
    ])
  },
)

test('the public sees no reason, and the record says who published', async () => {
  newsroom.seed(starter('simple'))
  await newsroom.move('cora', 'in-review', {reason: SECRET})
  await approve()
  await publishWorkflowDocument(newsroom.as('ada'))
  lake.settle()
  const everything = JSON.stringify(
    await newsroom.client('ada', {token: undefined}).fetch('*', {}, {perspective: 'raw'}),
  )
  expect(everything).toContain('statusSlug')
  expect(everything).not.toContain(SECRET)
  expect((await told()).slice(-3)).toEqual(['approve by eddie', 'move by eddie', 'publish by ada'])
})

test('switched on later, it gets the trail so far once, from a draft and its version', async () => {
  newsroom.seed(definition(), {status: 'draft', statuses: [oldEntry('draft')]})
  await newsroom.move('cora', 'review', {reason: 'Early'})
  lake.seed([definition({keepRecord: true}), {...newsroom.draft, _id: 'versions.spring.story'}])
  await Promise.all([
    newsroom.move('eddie', 'approved'),
    newsroom.move('ada', 'approved', {documentId: 'versions.spring.story'}),
  ])
  expect((await told()).sort()).toEqual([
    'move by ada',
    'move by cora',
    'move by eddie',
    'undefined by former',
  ])
  expect((await record())[1].reason).toBe('Early')
})

test('an unpublishing off-ramp is recorded as both', async () => {
  newsroom.seed(starter('newsroom'), {_id: 'story'})
  await newsroom.move('eddie', 'spiked', {reason: SECRET})
  expect(await told()).toEqual(['start by eddie', 'move by eddie', 'unpublish by eddie'])
})

test.each(['drafts.story', 'story'])(
  'a role that cannot write it changes nothing, and is told the grant (%s)',
  async (_id) => {
    newsroom.seed(starter('simple'), {_id})
    lake.setMembers([{...USERS.eddie, limits: {writableTypes: ['article']}}])
    await expect(newsroom.move('eddie', 'in-review')).rejects.toThrow(
      'create and update on drafts of the type "workflow.record"',
    )
    expect(lake.documents().filter(({status}) => status)).toEqual([])
  },
)

test("a contributor who cannot unpublish is not sent after the record's grant", async () => {
  newsroom.seed(
    definition({keepRecord: true, offRamps: [offRamp('gone', {unpublishOnEntry: true})]}),
    {_id: 'story'},
  )
  expect(await refusalOf(newsroom.move('cora', 'gone', {reason: 'No'}))).toBe('forbidden')
})

test('a note reaches its tasks, and their repair, without being in the trail', async () => {
  newsroom.seed(starter('newsroom'))
  const comments = () => lake.documents(TASKS_DATASET).filter(({_type}) => _type === 'comment')
  await newsroom.move('cora', 'fact-check', {note: SECRET})
  expect([comments().length, JSON.stringify(newsroom.draft).includes(SECRET)]).toEqual([2, false])
  for (const {_id} of lake.documents(TASKS_DATASET))
    await newsroom.client('ada', {dataset: TASKS_DATASET}).delete(_id)
  await repairWorkflowTasks(newsroom.as('ada'))
  expect(JSON.stringify(comments())).toContain(SECRET)
})

test('rounds keep a release apart from the draft, and end in their publish', async () => {
  const documentId = 'versions.spring.story'
  newsroom.seed(starter('simple'), {}, {_id: documentId})
  await newsroom.move('cora', 'in-review', {documentId})
  await newsroom.move('cora', 'in-review')
  await approve(documentId)
  await publishWorkflowDocument({...newsroom.as('ada'), documentId})
  expect(
    chaptersOf(await record()).map(({round, release, entries}) => [
      round,
      release,
      entries.map(({event}) => event).join(),
    ]),
  ).toEqual([
    [1, undefined, 'start,move'],
    [1, 'spring', 'start,move,approve,move,publish'],
  ])
  expect(timesToPublish(await record())).toHaveLength(1)
})

test('after a release, a take-down follows the move that caused it', async () => {
  const documentId = 'versions.spring.story'
  const offRamps = [offRamp('spiked', {unpublishOnEntry: true})]
  newsroom.seed({...starter('simple'), offRamps}, {_id: documentId})
  await newsroom.move('cora', 'in-review', {documentId})
  await approve(documentId)
  await publishWorkflowDocument({...newsroom.as('ada'), documentId})
  await newsroom.move('ada', 'spiked', {reason: 'Old news'})
  expect(
    chaptersOf(await record()).map(({release, entries}) => [release, entries.at(-1).event]),
  ).toEqual([
    ['spring', 'publish'],
    [undefined, 'unpublish'],
  ])
})

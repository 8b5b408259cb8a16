import {expect, test} from 'vitest'

import {fetchDefinitions} from '../../src/store/definitions/fetchDefinitions'
import {publishWorkflowDocument, runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {fetchPeople} from '../../src/store/people/people'
import {fetchBoard, fetchColumn} from '../../src/studio/tool/board/fetchBoard'
import {fetchInbox} from '../../src/studio/tool/inbox/fetchInbox'
import {runningLake} from '../lake/running-lake'
import {Newsroom} from '../store/newsroom'
import {starter, withReview} from '../support/definitions'
import {ada, cora, eddie} from '../support/people'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

async function tool() {
  lake.settle()
  const client = newsroom.client('eddie')
  const definitions = await fetchDefinitions(client)
  const {workflow} = definitions.all[0]
  const workspace = {
    client,
    people: {value: () => fetchPeople(client)},
    tasks: {isEnabled: async () => false},
    source: {schema: new Map()},
  }
  return {workspace, definitions, workflow, workflows: [workflow], bundles: ['drafts'], filters: {}}
}

test('the board counts work in progress, and live pages only when their column is open', async () => {
  newsroom.seed(starter('simple'), {}, {_id: 'story'}, {_id: 'old'}, {_id: 'drafts.new'})
  await newsroom.move('cora', 'in-review')
  const query = await tool()
  const columns = async (windowOf) =>
    (await fetchBoard(query, windowOf)).map(({count, cards}) => [count, ...cards.map(({id}) => id)])
  expect(await columns(() => [0, 10])).toEqual([[1, 'new'], [1, 'story'], [0], [0], [1, 'old']])
  expect(await columns(() => [0, 0])).toEqual([[1], [1], [0], [0], [undefined]])
  expect(await fetchColumn(query, {place: query.workflow.stages[1]})).toMatchObject([
    {documentId: 'drafts.story'},
  ])
})

test('a column has the nearest deadline first, and then what has none', async () => {
  const deadlines = {a: undefined, b: '2099-06-02', c: '2099-06-01'}
  newsroom.seed(starter('simple'), ...Object.keys(deadlines).map((id) => ({_id: `drafts.${id}`})))
  for (const documentId of ['c', 'b']) {
    const command = {type: 'setDeadline', date: deadlines[documentId]} as const
    await runWorkflowCommand({...newsroom.as('cora'), documentId, command})
  }
  const [{cards}] = await fetchBoard(await tool(), () => [0, 10])
  expect(cards.map(({id, deadline}) => [id, deadline])).toEqual(Object.entries(deadlines).reverse())
})

test('My work has approvals, and what was bypassed or is to come down on a live page', async () => {
  newsroom.seed(
    starter('simple', {unpublishRoles: ['administrator']}),
    {},
    {_id: 'drafts.urgent'},
    {_id: 'wrong'},
  )
  const run = (user: string, documentId: string, type: string) =>
    runWorkflowCommand({...newsroom.as(user), documentId, command: {type}, reason: 'Why not'})
  await newsroom.move('cora', 'in-review')
  await run('ada', 'urgent', 'bypass')
  await publishWorkflowDocument({...newsroom.as('ada'), documentId: 'urgent'})
  await run('cora', 'wrong', 'requestUnpublishing')
  const query = await tool()
  const lists = async (actor) =>
    (await fetchInbox({...query, actor, covered: []})).items
      .map(({card, list}) => `${list} ${card.id}`)
      .sort()
  expect([await lists(eddie), await lists(ada)]).toEqual([
    ['approval story', 'unreviewed urgent'],
    ['approval story', 'take-down wrong'],
  ])
})

test('and a bypass that a release put live beside an older draft, until it is marked as seen', async () => {
  const documentId = 'versions.spring.story'
  newsroom.seed(starter('simple'), {}, {_id: documentId, title: 'Urgent'})
  const {releases} = newsroom.client('ada')
  await releases.create({releaseId: 'spring'})
  const command = {type: 'bypass', reason: 'Urgent'} as const
  await runWorkflowCommand({...newsroom.as('ada'), documentId, command})
  await releases.publish({releaseId: 'spring'})
  const lists = async () =>
    (await fetchInbox({...(await tool()), actor: eddie, covered: []})).items.map(
      ({card, list}) => `${list} ${card.documentId}`,
    )
  expect(await lists()).toEqual(['unreviewed drafts.story'])
  await runWorkflowCommand({...newsroom.as('eddie'), command: {type: 'acknowledge'}})
  expect(await lists()).toEqual([])
})

test('a deputy finds what was sent back to the person who is away, marked as theirs', async () => {
  newsroom.seed(starter('simple'))
  await newsroom.move('cora', 'in-review')
  await runWorkflowCommand({
    ...newsroom.as('ada'),
    command: {type: 'requestChanges', reason: 'Too long'},
  })
  const query = await tool()
  const lists = async (actor, covered) =>
    (await fetchInbox({...query, actor, covered})).items.map(({list, forIds}) => [list, forIds])
  expect(await lists(eddie, [])).toEqual([])
  expect(await lists(eddie, [ada.id, cora.id])).toEqual([['sent-back', [cora.id]]])
  expect(await lists(cora, [ada.id])).toEqual([['sent-back', []]])
})

test('My work lists a draft and each of its versions', async () => {
  const ids = ['drafts.story', 'versions.spring.story', 'versions.summer.story']
  newsroom.seed(starter('simple'), ...ids.map((_id) => ({_id})))
  for (const documentId of ids) await newsroom.move('cora', 'in-review', {documentId})
  const {items} = await fetchInbox({...(await tool()), actor: eddie, covered: []})
  expect(items.map(({card, list}) => `${list} ${card.documentId}`).sort()).toEqual(
    ids.map((id) => `approval ${id}`),
  )
})

test('an administrator finds a review whose only approver is away', async () => {
  newsroom.seed(withReview({requiredApprovals: 1, approverRoles: ['editor']}))
  await newsroom.move('cora', 'review')
  const query = {...(await tool()), covered: []}
  const lists = async (actor, people) =>
    (await fetchInbox({...query, actor, people})).items.map(({list}) => list)
  const away = (person) => ({...person, away: {until: '2099-01-01'}})
  expect(await lists(ada, [ada, away(eddie), cora])).toEqual(['stuck'])
  expect(await lists(cora, [ada, away(eddie), cora])).toEqual(['submitted'])
  expect(await lists(ada, [ada, eddie, away(cora)])).toEqual([])
})

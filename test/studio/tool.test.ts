import {expect, test} from 'vitest'

import {fetchDefinitions} from '../../src/store/definitions'
import {publishWorkflowDocument, runWorkflowCommand} from '../../src/store/scripts/commands'
import {fetchBoard, fetchColumn} from '../../src/studio/tool/board/fetchBoard'
import {fetchInbox} from '../../src/studio/tool/inbox/fetchInbox'
import {runningLake} from '../lake/running-lake'
import {Newsroom} from '../store/newsroom'
import {starter} from '../support/definitions'
import {ada, eddie} from '../support/people'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

async function tool() {
  lake.settle()
  const client = newsroom.client('eddie')
  const definitions = await fetchDefinitions(client)
  const {workflow} = definitions.all[0]
  const workspace = {client, tasks: {isEnabled: async () => false}, source: {schema: new Map()}}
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
    (await fetchInbox({...query, actor})).items.map(({card, list}) => `${list} ${card.id}`).sort()
  expect([await lists(eddie), await lists(ada)]).toEqual([
    ['approval story', 'unreviewed urgent'],
    ['approval story', 'take-down wrong'],
  ])
})

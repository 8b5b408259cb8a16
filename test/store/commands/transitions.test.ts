import {runWorkflowCommand, WorkflowError} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition, withLegal, withReview} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {isContentWrite, Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

test('a move saves the status and the trail in one write, and tells me where it landed', async () => {
  newsroom.seed(definition(), {pendingTransitionReason: 'From the form'})
  const result = await newsroom.move('cora', 'review')

  expect(result).toMatchObject({
    targetStage: {slug: 'review', label: 'Review'},
    workflowDefinition: {slug: 'newsroom'},
  })
  expect(newsroom.draft).toMatchObject({title: 'First', status: 'review'})
  expect(newsroom.draft).not.toHaveProperty('pendingTransitionReason')
  expect(newsroom.trail()).toMatchObject([
    {event: 'start'},
    {_type: 'setStatus', reason: 'From the form', completedBy: {userId: 'pcora'}},
  ])
  expect(lake.requests.filter(({method}) => method === 'POST')).toHaveLength(1)
})

test.each([[null], [[]], [[oldEntry('draft')]], [['junk', null]]])(
  'a move adds to a trail of %j',
  async (statuses) => {
    newsroom.seed(definition(), {status: 'draft', statuses})
    await newsroom.move('cora', 'review')
    expect(newsroom.draft?.statuses).toMatchObject([...(statuses ?? []), {statusSlug: 'review'}])
  },
)

test('a refusal is a WorkflowError with a code, and nothing is written', async () => {
  newsroom.seed(withReview({allowedRoles: ['editor']}))
  const move = newsroom.move('cora', 'review')
  await expect(move).rejects.toBeInstanceOf(WorkflowError)
  await expect(move).rejects.toMatchObject({
    code: 'role-required',
    message: 'Only someone with the role Editor can move a document to Review.',
  })
  expect(lake.requests.filter(isContentWrite)).toEqual([])
})

test("my roles come from the project's members, unless I pass them", async () => {
  newsroom.seed(withLegal({allowedRoles: ['editor']}, {allowedRoles: ['chief']}))
  await newsroom.move('eddie', 'legal')
  expect(await refusalOf(newsroom.move('ada', 'review', {currentUserId: 'premoved'}))).toBe(
    'role-to-enter',
  )
  await newsroom.move('eddie', 'review', {projectRoles: ['administrator']})
  expect(newsroom.draft?.status).toBe('review')
})

test('a viewer, or someone whose session has expired, is refused', async () => {
  newsroom.seed(definition())
  lake.expireToken('eddie')
  expect(await refusalOf(newsroom.move('vic', 'review'))).toBe('forbidden')
  expect(await refusalOf(newsroom.move('eddie', 'review'))).toBe('signed-out')
  expect(newsroom.trail()).toEqual([])
})

test('a wrong id or type is not found, and a missing user id is my mistake', async () => {
  newsroom.seed(definition())
  expect(await refusalOf(newsroom.move('ada', 'review', {documentId: 'other'}))).toBe('not-found')
  expect(await refusalOf(newsroom.move('ada', 'review', {documentType: 'page'}))).toBe('not-found')
  await expect(newsroom.move('ada', 'review', {currentUserId: ''})).rejects.toThrow(TypeError)
})

test('a dataset that does not exist is not reported as a busy document', async () => {
  const client = newsroom.client('ada', {dataset: 'mistyped'})
  await expect(newsroom.move('ada', 'review', {client})).rejects.toMatchObject({statusCode: 404})
})

test('a script writes the vocabulary of the definition that it found', async () => {
  newsroom.seed(definition({_type: 'workflow.definition'}))
  await runWorkflowCommand({
    ...newsroom.as('ada'),
    command: {type: 'assign', role: 'writer', userId: 'pcora'},
  })
  expect(newsroom.draft).toMatchObject({
    assignments: [{_type: 'workflow.assignment', userId: 'pcora'}],
    statuses: [{_type: 'workflow.setStatus'}, {_type: 'workflow.setStatus'}],
  })
})

test.each([
  [{type: 'publish'}, 'not "publish"'],
  [{type: 'toString'}, 'not "toString"'],
  [undefined, 'not undefined'],
])('the command %j is my mistake, and I am told which there are', async (command, ending) => {
  newsroom.seed(definition())
  const call = runWorkflowCommand({...newsroom.as('ada'), command})
  await expect(call).rejects.toThrow(TypeError)
  await expect(call).rejects.toThrow(new RegExp(`must be one of move, start, .*, ${ending}$`))
  expect(newsroom.trail()).toEqual([])
})

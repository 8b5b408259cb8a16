import {
  checkPublishable,
  fetchWorkflowDefinition,
  findNextWorkflowStage,
  findWorkflowTransitionTarget,
  userHasWorkflowRole,
} from 'sanity-plugin-workflows/engine'
import {expect, test} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {definition, withReview} from '../../support/definitions'
import {cora, eddie, lena} from '../../support/people'
import {Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const fetchArticles = (): ReturnType<typeof fetchWorkflowDefinition> =>
  fetchWorkflowDefinition(newsroom.client('vic'), 'article')

test('I get the definition with its slugs as strings, and can look stages up in it', async () => {
  newsroom.seed(definition())
  const found = await fetchArticles()
  expect(found?.stages.map(({slug}) => slug)).toEqual(['draft', 'review', 'approved'])
  expect(
    ['draft', undefined, 'approved', 'spiked'].map(
      (slug) => findNextWorkflowStage(found, slug)?.slug,
    ),
  ).toEqual(['review', 'review', undefined, undefined])
  expect(
    ['review', 'spiked', 'gone'].map((slug) => findWorkflowTransitionTarget(found, slug)?.label),
  ).toEqual(['Review', 'Spiked', undefined])
  expect(findNextWorkflowStage(null, 'draft')).toBeUndefined()
})

test('of several definitions I get the one with the highest priority', async () => {
  lake.seed([definition(), definition({_id: 'urgent', priority: '5'})])
  expect(await fetchArticles()).toMatchObject({_id: 'urgent'})
})

test('I can ask whether someone holds a role, by project role or by name', async () => {
  newsroom.seed(definition())
  const found = (await fetchArticles()) ?? {}
  const holders = (roles: string[]) =>
    [cora, eddie, lena].filter(({id, projectRoles}) =>
      userHasWorkflowRole({definition: found, userId: id, projectRoles, roles}),
    )
  expect(holders(['Editor', 'lawyer'])).toEqual([eddie, lena])
  expect(holders([])).toEqual([])
})

test.each(['drafts.newsroom', 'versions.spring.newsroom'])(
  'a definition that exists only as %s counts for nothing',
  async (_id) => {
    newsroom.seed(definition({_id}))
    expect(await fetchArticles()).toBeNull()
    expect(await refusalOf(newsroom.move('ada', 'review'))).toBe('no-workflow')
    expect(await checkPublishable(newsroom.as('ada'))).toMatchObject({ok: true})
  },
)

test("an unpublished edit to a definition opens no gate, whatever my client's perspective", async () => {
  newsroom.seed(withReview({requiredApprovals: 1}))
  lake.seed([definition({_id: 'drafts.newsroom'})])
  const client = newsroom.client('ada', {perspective: 'drafts'})
  expect(await refusalOf(newsroom.move('ada', 'approved', {client}))).toBe('approvals-missing')
})

test('definitions that cannot be fetched stop moves and publishing, and say why', async () => {
  newsroom.seed(definition(), {status: 'approved'})
  lake.inject({
    match: ({path}) => path.startsWith('/data/query'),
    fault: {type: 'fail', status: 500, retryAfter: 0},
    times: Infinity,
  })
  expect(await refusalOf(newsroom.move('ada', 'review'))).toBe('definitions-unavailable')
  expect(await checkPublishable(newsroom.as('ada'))).toMatchObject({
    ok: false,
    refusals: [{cause: 'definitions-unavailable'}],
  })
  await expect(fetchArticles()).rejects.toThrow('Injected failure')
})

test('one failed request for the definitions does not fail my move', async () => {
  newsroom.seed(definition())
  lake.inject({
    match: ({path}) => path.startsWith('/data/query'),
    fault: {type: 'fail', status: 500, retryAfter: 0},
  })
  expect(await refusalOf(newsroom.move('ada', 'review'))).toBeUndefined()
})

test('a definition that cannot be read stops its type, and names the field', async () => {
  newsroom.seed(withReview({requiredApprovals: 'two'}), {status: 'approved'})
  await expect(newsroom.move('ada', 'review')).rejects.toThrow('stages[1].requiredApprovals')
  expect(await checkPublishable(newsroom.as('ada'))).toMatchObject({
    ok: false,
    refusals: [{code: 'invalid-definition'}],
  })
})

test('a definition imported from NDJSON needs no editing', async () => {
  const ndjson = `
    {"_id":"workflow.articles","_type":"workflow.definition","documentType":"article","roles":[{"slug":"night-editor","projectRoles":["editor"]}],"stages":[{"slug":"filed"},{"_type":"workflowStage","slug":{"current":"in_review"},"enableCompletionGating":"true","gatingOverrideRoles":["night_editor"],"taskTemplates":[{"title":"Read it","dueInDays":"1"}]},{"slug":"cleared","enablePublishing":"true"}],"offRamps":null}
    {"_id":"drafts.story","_type":"article","title":"Imported"}`
  const transaction = newsroom.client('ada').transaction()
  for (const line of ndjson.trim().split('\n')) transaction.createOrReplace(JSON.parse(line))
  await transaction.commit()
  lake.settle()

  await newsroom.move('cora', 'in_review')
  expect(await refusalOf(newsroom.move('cora', 'cleared'))).toBe('tasks-open')
  await newsroom.move('eddie', 'cleared', {override: true, reason: 'Deadline'})
  expect(await checkPublishable(newsroom.as('ada'))).toMatchObject({ok: true})
})

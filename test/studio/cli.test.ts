import {readFileSync} from 'node:fs'

import {createSchema, defineType, validateDocument} from 'sanity'
import {withWorkflow} from 'sanity-plugin-workflows/schema'
import {expect, test} from 'vitest'

import {schemaTypesFor} from '../../src/studio/schema/schemaTypes'
import {runningLake} from '../lake/running-lake'
import {Newsroom} from '../store/newsroom'
import {definition, gatedBy, publishable, stage, task} from '../support/definitions'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const article = defineType({
  name: 'article',
  type: 'document',
  fields: [{name: 'title', type: 'string'}],
  validation: (rule) => rule.custom((document) => document?.title !== 'Bad' || 'A rule of our own'),
})

/** As `sanity documents validate` does it. */
async function validate(document) {
  const schema = createSchema({
    name: 'test',
    types: [...schemaTypesFor({}), ...withWorkflow()([article])],
  })
  const workspace = {schema, getClient: () => lake.client('ada')}
  return (await validateDocument({document, workspace, environment: 'cli'})).map(
    ({message}) => message,
  )
}

test("the recipe's NDJSON gates documents in the CLI, beside the type's own rules, with no listener", async () => {
  newsroom.seed(JSON.parse(readFileSync('docs/examples/simple-review.ndjson', 'utf8')), {
    title: 'Bad',
  })
  expect((await validate(newsroom.draft)).sort()).toEqual([
    'A rule of our own',
    'Cannot publish - document must reach Approved. It is now in Draft.',
  ])
  expect(lake.requests.filter(({path}) => path.includes('listen'))).toEqual([])
})

test('every field that a full round writes is declared', async () => {
  const lines = readFileSync('test/formats/v1.content.ndjson', 'utf8').trim().split('\n')
  lake.seed(lines.map((line) => JSON.parse(line)))
  const {assignments} = newsroom.draft
  expect(await validate({...lake.document('drafts.signed'), assignments})).toEqual([])
})

test('the tasks of a stage that can publish are read', async () => {
  newsroom.seed(
    definition({stages: [stage('draft'), publishable('online', gatedBy(task('Check')))]}),
  )
  await newsroom.move('eddie', 'online')
  expect(await validate(newsroom.draft)).toEqual([expect.stringContaining('one required task')])
  await newsroom.closeTasks()
  expect(await validate(newsroom.draft)).toEqual([])
})

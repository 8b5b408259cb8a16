import {evaluate, parse} from 'groq-js'
import {expect, test} from 'vitest'

import {lookUp} from '../../../src/engine/lookUp'
import {placementOf, SUBMITTERS} from '../../../src/store/documents/placement'
import {readDefinitions} from '../../../src/store/definitions/readDefinitions'
import {definition} from '../../support/definitions'

const definitionsOf = (...stored: object[]) => readDefinitions(stored)

/** Every `workflow/place` in which GROQ lists the document. */
async function listings(definitions, document, others = [], bundles?: string[]) {
  const found = []
  for (const {workflow} of definitions.all) {
    const {work, placeKey, params} = placementOf(definitions, workflow, bundles)
    const query = parse(`${work}{"key": ${placeKey}}`, {params})
    const rows = await (await evaluate(query, {dataset: [document, ...others]})).get()
    found.push(...rows.map(({key}) => `${workflow.id}/${key ?? 'stranded'}`))
  }
  return found
}

const entry = (statusSlug: string, fields = {}) => [
  {
    _key: 'e',
    event: 'move',
    statusSlug,
    stageKey: `${statusSlug}-key`,
    documentId: 'a',
    workflowId: 'newsroom',
    ...fields,
  },
]

test.each([
  ['no status', {}],
  ['a blank status', {status: ''}],
  ['a status and no trail', {status: 'review'}],
  ['an off-ramp', {status: 'spiked', statuses: entry('spiked')}],
  ['a renamed stage', {status: 'edit', statuses: entry('edit', {stageKey: 'review-key'})}],
  ['a status that a script put ahead', {status: 'approved', statuses: entry('review')}],
  ['a status that a script put back', {status: 'draft', statuses: entry('approved')}],
  [
    'a status that a script took out of an off-ramp',
    {status: 'approved', statuses: entry('spiked')},
  ],
  ['a deleted stage', {status: 'costing', statuses: entry('costing')}],
  ['junk', {status: {a: 1}, statuses: 'x'}],
  [
    "another document's trail",
    {status: 'approved', statuses: entry('approved', {documentId: 'b'})},
  ],
  [
    'the trail of a workflow that is gone',
    {status: 'approved', statuses: entry('approved', {workflowId: 'gone'})},
  ],
  ['content that selects the other workflow', {language: 'nb'}],
  [
    'a round under way in the workflow that it left',
    {language: 'nb', status: 'review', statuses: entry('review')},
  ],
  [
    'a finished round in the workflow that it left',
    {language: 'nb', status: 'approved', statuses: entry('approved', {signOff: true})},
  ],
  [
    'an off-ramp of the workflow that it left',
    {language: 'nb', status: 'spiked', statuses: entry('spiked')},
  ],
])('GROQ and the engine agree on where a document with %s is', async (_name, fields) => {
  const definitions = await definitionsOf(
    definition(),
    definition({_id: 'norsk', filter: 'language == "nb" // Bokmål'}),
  )
  const document = {_id: 'drafts.a', _type: 'article', ...fields}
  const {situation} = lookUp(definitions, {document})
  expect(await listings(definitions, document)).toEqual([
    `${situation.workflow.id}/${situation.position.place?.key ?? 'stranded'}`,
  ])
})

test.each(['true) || (true', 'true]{"a": 1}[true', 'count(*) > 0', '$type == "article"'])(
  'the filter %s is kept out of the query',
  async (filter) => {
    const definitions = await definitionsOf(definition({filter}))
    expect(await listings(definitions, {_id: 'drafts.a', _type: 'article'})).toEqual([])
  },
)

test.each([
  [true, ['newsroom/approved-key']],
  [false, []],
])(
  'a signed-off draft that leaves the filter stays listed while edits need review (%s)',
  async (reviewEdits, listed) => {
    const definitions = await definitionsOf(definition({filter: 'language == "nb"', reviewEdits}))
    const document = {
      _id: 'drafts.a',
      _type: 'article',
      status: 'approved',
      statuses: entry('approved'),
    }
    expect(await listings(definitions, document)).toEqual(listed)
    expect(lookUp(definitions, {document}).state).toBe(reviewEdits ? 'found' : 'none')
    expect(await listings(definitions, {...document, _id: 'a'})).toEqual([])
  },
)

test('the submitters of long-past rounds are not looked for', async () => {
  const by = (userId: string, round?: number) => ({submits: true, round, completedBy: {userId}})
  const root = {statuses: [by('v1'), by('first', 1), by('second', 2), by('third', 3)]}
  const found = await evaluate(parse(`*{"ids": ${SUBMITTERS}}[0].ids`), {dataset: [root]})
  expect(await found.get()).toEqual(['v1', 'second', 'third'])
})

test.each([
  ['nb', ['newsroom/approved-key']],
  ['en', []],
])(
  'a draft outside the filter is listed only while its live copy is inside it (%s)',
  async (language, listed) => {
    const definitions = await definitionsOf(
      definition({filter: 'language == "nb"', reviewEdits: true}),
    )
    const document = {
      _id: 'drafts.a',
      _type: 'article',
      status: 'approved',
      statuses: entry('approved'),
    }
    const live = {...document, _id: 'a', language}
    expect(await listings(definitions, document, [live])).toEqual(listed)
    expect(lookUp(definitions, {document, live}).state).toBe(listed.length > 0 ? 'found' : 'none')
  },
)

test('a document is listed once, as the perspective shows it, and never as a variant', async () => {
  const definitions = await definitionsOf(definition())
  const copy = (_id: string, status?: string, _system?: object) => ({
    _id,
    _type: 'article',
    status,
    _system,
  })
  const others = [
    copy('drafts.a.b', 'draft'),
    copy('versions.spring.a.b', 'approved'),
    copy('versions.gone.a.b', 'approved', {delete: true}),
    copy('versions.hash.a.b', 'approved', {variants: [{_ref: 'v'}]}),
    copy('untouched'),
    copy('finished', 'approved'),
  ]
  const shown = (...bundles: string[]) =>
    listings(definitions, copy('a.b', 'review'), others, bundles)
  expect(await shown()).toEqual(['newsroom/review-key'])
  expect(await shown('drafts')).toEqual(['newsroom/draft-key'])
  expect(await shown('spring', 'drafts')).toEqual(['newsroom/approved-key'])
  expect(await shown('gone', 'drafts')).toEqual([])
})

test('GROQ and the engine agree on which of several workflows each type follows', async () => {
  const candidates = [
    definition({additionalTypes: ['page']}),
    definition({_id: 'pages', documentType: 'page', priority: 1, filter: 'language == "en"'}),
    definition({
      _id: 'norsk',
      additionalTypes: ['page', 'memo'],
      filter: 'language == "nb"',
      priority: 2,
    }),
    definition({
      _id: 'seo',
      additionalTypes: ['memo'],
      filter: '_type == "memo" && seo["no index"] == true',
      priority: 3,
    }),
  ]
  const underWay = (workflowId: string) => ({
    status: 'review',
    statuses: entry('review', {workflowId, documentId: undefined}),
  })
  const contents = [
    {},
    {language: 'nb'},
    {language: 'en'},
    {language: 'en', seo: {'no index': false}},
  ]
  const documents = ['article', 'page', 'memo'].flatMap((_type) =>
    contents.flatMap((content) =>
      [{}, underWay('newsroom'), underWay('pages')].map((trail) => ({
        _type,
        ...content,
        ...trail,
      })),
    ),
  )
  const dataset = documents.map((document, at) => ({...document, _id: `drafts.d${at}`}))
  for (let chosen = 1; chosen < 2 ** candidates.length; chosen++) {
    const definitions = await definitionsOf(...candidates.filter((_, at) => (chosen >> at) & 1))
    for (const {workflow} of definitions.all) {
      const {follows, placeKey, params} = placementOf(definitions, workflow)
      const listed = await evaluate(parse(`*[${follows}]{_id, "key": ${placeKey}}`, {params}), {
        dataset,
      })
      const found = dataset.flatMap((document) => {
        const {situation} = lookUp(definitions, {document})
        return situation?.workflow === workflow
          ? {_id: document._id, key: situation.position.place.key}
          : []
      })
      expect(await listed.get()).toEqual(found)
    }
  }
})

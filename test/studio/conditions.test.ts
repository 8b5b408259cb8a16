import fc from 'fast-check'
import {createSchema} from 'sanity'
import {describe, expect, test} from 'vitest'

import {fill} from '../../src/engine/wording'
import {catalogText} from '../../src/react/text'
import {compileCondition} from '../../src/store/definitions/compileCondition'
import {
  type Clause,
  type Comparison,
  COMPARISONS,
  holdsWhenUnset,
  isComparison,
  readRule,
  type Rule,
  writeRule,
} from '../../src/studio/conditions/groq'
import {fetchCandidates, MOST_CANDIDATES} from '../../src/studio/conditions/referred'
import {CONDITION_STRINGS} from '../../src/studio/conditions/strings'
import {testableFields} from '../../src/studio/conditions/testableFields'
import {wordCondition} from '../../src/studio/conditions/wordCondition'
import {runningLake} from '../lake/running-lake'
import {Newsroom} from '../store/newsroom'

const lake = await runningLake()

const RUNS = {seed: 24, numRuns: Number(process.env.RUNS ?? 1000)}

function evaluate(groq: string, content: object): boolean | null | undefined {
  const condition = compileCondition(groq)
  return condition.ok ? condition.test({_id: 'a', _type: 'article', ...content}) : undefined
}

/** What each comparison means for a field that has a value, said without GROQ. */
const MEANINGS: Record<Comparison, (field, value) => boolean> = {
  'on': (field) => field,
  'off': (field) => !field,
  'not-turned-off': (field) => field,
  'turned-off': (field) => !field,
  'is': (field, value) => field === value,
  'is-not': (field, value) => field !== value,
  'equals': (field, value) => field === value,
  'differs': (field, value) => field !== value,
  'above': (field, value) => field > value,
  'at-least': (field, value) => field >= value,
  'below': (field, value) => field < value,
  'at-most': (field, value) => field <= value,
  'before': (field, value) => Date.parse(field) < Date.parse(value),
  'from': (field, value) => Date.parse(field) >= Date.parse(value),
  'includes': (field, value) => field.includes(value),
  'lacks': (field, value) => !field.includes(value),
  'no-items': (field) => field.length === 0,
  'has-items': (field) => field.length > 0,
  'empty': (field) => field === '',
  'filled': (field) => field !== '',
  'set': () => true,
  'not-set': () => false,
}

const HOSTILE = ['"', "'", '\\', '\n', '//', ' || true', ' && ', '$text', '$&', 'PATH', '\\u0022']
const texts = fc.oneof(
  fc.string({unit: 'binary', minLength: 1}),
  fc.string({unit: fc.constantFrom(...HOSTILE), minLength: 1}),
)
const numbers = fc
  .oneof(fc.integer(), fc.double({noNaN: true, noDefaultInfinity: true}))
  .map((n) => n + 0)
const times = fc
  .date({min: new Date('2026-01-01'), max: new Date('2026-01-05'), noInvalidDate: true})
  .map((date) => date.toISOString())
const days = times.map((time) => time.slice(0, 10))
const VALUES = {text: texts, number: numbers, day: days}

/** Some of them are words of GROQ. */
const names = fc.constantFrom(
  'price',
  'in',
  'match',
  'desc',
  'count',
  'defined',
  'nullable',
  'VALUE',
)

function contentsFor({comparison, value}: Omit<Clause, 'path'>): fc.Arbitrary<unknown> {
  const {takes, groq} = COMPARISONS[comparison]
  const near = fc.oneof(fc.constant(value ?? ''), VALUES[takes ?? 'text'])
  if (/true|false/.test(groq)) return fc.boolean()
  if (groq.includes('[]')) return fc.array(near, {maxLength: 2})
  return takes === 'day' ? fc.oneof(near, times) : near
}

const cases = fc
  .constantFrom(...Object.keys(COMPARISONS).filter(isComparison))
  .chain((comparison) => {
    const {takes} = COMPARISONS[comparison]
    return fc.record({comparison: fc.constant(comparison), ...(takes && {value: VALUES[takes]})})
  })
  .chain((clause) =>
    fc.record({
      clause: fc.constant(clause),
      inner: fc.array(names, {maxLength: 2}),
      content: fc.option(contentsFor(clause), {nil: undefined, freq: 3}),
    }),
  )

/** A rule, and a document with a field for each of its clauses. */
const trials = fc
  .record({
    match: fc.constantFrom('all', 'any'),
    outer: fc.uniqueArray(names, {minLength: 3, maxLength: 3}),
    parts: fc.array(cases, {minLength: 1, maxLength: 3}),
  })
  .map(({match, outer, parts}) => {
    const clauses = parts.map(({clause, inner}, at) => ({
      ...clause,
      path: [outer[at], ...inner].join('.'),
    }))
    const fields = parts.flatMap(({inner, content}, at) =>
      content === undefined
        ? []
        : [[outer[at], inner.reduceRight((value, name) => ({[name]: value}), content)]],
    )
    const rule: Rule = {match: clauses.length > 1 ? match : 'all', clauses}
    return {rule, document: Object.fromEntries(fields), contents: parts.map(({content}) => content)}
  })

describe('a condition from the builder', () => {
  test('is read back as it was built', () => {
    fc.assert(
      fc.property(trials, ({rule}) => void expect(readRule(writeRule(rule))).toEqual(rule)),
      RUNS,
    )
  })

  test('means what the form says, for a stage and for a filter, also where a field is unset', () => {
    fc.assert(
      fc.property(trials, ({rule, document, contents}) => {
        const holds = (use: 'stage' | 'filter'): boolean =>
          rule.clauses[rule.match === 'all' ? 'every' : 'some']((clause, at) =>
            contents[at] === undefined
              ? holdsWhenUnset(clause, use)
              : MEANINGS[clause.comparison](contents[at], clause.value),
          )
        const result = evaluate(writeRule(rule), document)
        expect(result).toBeDefined()
        expect(result !== false).toBe(holds('stage'))
        expect(result === true).toBe(holds('filter'))
      }),
      RUNS,
    )
  })

  test('has no result while a value is missing, so it skips no stage', () => {
    const rule: Rule = {
      match: 'all',
      clauses: [
        {path: 'sensitive', comparison: 'on'},
        {path: 'price', comparison: 'equals'},
      ],
    }
    expect(evaluate(writeRule(rule), {sensitive: false})).toBeUndefined()
    expect(readRule(writeRule(rule))).toEqual(rule)
  })
})

describe('hand-written GROQ', () => {
  test('is either left alone, or read as a rule that means the same', () => {
    const edits = fc.record({
      at: fc.nat(),
      cut: fc.nat(2),
      added: fc.constantFrom('', ' ', '!', '(', ')', '=', '.', '-', '1', 'e', '[]', ...HOSTILE),
    })
    let read = 0
    fc.assert(
      fc.property(trials, edits, ({rule, document}, {at, cut, added}) => {
        const written = writeRule(rule)
        const groq = [...written].toSpliced(at % written.length, cut, added).join('')
        const again = readRule(groq)
        // GROQ that does not compile gets the form's error, whatever is made of it here.
        if (!again || !compileCondition(groq).ok) return
        read += 1
        expect(evaluate(writeRule(again), document)).toBe(evaluate(groq, document))
      }),
      RUNS,
    )
    expect(read).toBeGreaterThan(RUNS.numRuns / 10)
  })

  test.each([
    'a == true && b == true || c == true',
    'a == true // and more',
    '"legal" in tags',
    'a == null',
    'a == ""',
    'a == b',
    'null == true',
    'a > 1e999',
    'author->name == "Ada"',
    '',
  ])('%j stays its author’s own', (groq) => expect(readRule(groq)).toBeUndefined())
})

const schema = createSchema({
  name: 'test',
  types: [
    {name: 'topic', type: 'document', fields: [{name: 'title', type: 'string'}]},
    {
      name: 'box',
      type: 'object',
      fields: [
        {name: 'note', type: 'text'},
        {name: 'box', type: 'box'},
      ],
    },
    {
      name: 'article',
      type: 'document',
      fields: [
        {name: 'sensitive', title: 'Legally sensitive', type: 'boolean'},
        {
          name: 'desk',
          type: 'string',
          options: {list: ['sport', {title: 'World news', value: 'world'}]},
        },
        {name: 'price', type: 'number'},
        {name: 'embargo', type: 'datetime'},
        {name: 'slug', type: 'slug'},
        {name: 'tags', type: 'array', of: [{type: 'string'}]},
        {name: 'topic', type: 'reference', to: [{type: 'topic'}]},
        {name: 'topics', type: 'array', of: [{type: 'reference', to: [{type: 'topic'}]}]},
        {name: 'body', type: 'array', of: [{type: 'block'}]},
        {name: 'photo', type: 'image', fields: [{name: 'alt', type: 'string'}]},
        {name: 'box', type: 'box'},
        {name: 'status', type: 'string'},
        {name: 'null', type: 'string'},
      ],
    },
  ],
})
const fields = testableFields(schema.get('article'))

test("a type's fields are offered with the comparisons that suit them", () => {
  expect(fields.map(({path, comparisons: [usual]}) => `${path} ${usual}`)).toEqual([
    'sensitive on',
    'desk is',
    'price above',
    'embargo before',
    'slug.current is',
    'tags includes',
    'topic._ref is',
    'topics[]._ref includes',
    'body has-items',
    'photo.asset._ref filled',
    'photo.alt is',
    'box.note is',
    'box.box.note is',
  ])
  expect(fields.flatMap(({refersTo = []}) => refersTo)).toEqual(['topic', 'topic'])
})

test('a list of references is tested by the ids in it', () => {
  const groq = writeRule({
    match: 'all',
    clauses: [{path: 'topics[]._ref', comparison: 'includes', value: 'law'}],
  })
  const documents = [{topics: [{_ref: 'art'}, {_ref: 'law'}]}, {topics: [{_ref: 'art'}]}, {}]
  expect(documents.map((document) => evaluate(groq, document))).toEqual([true, false, false])
})

test('a reference is chosen from the published documents, which can be searched', async () => {
  const topics = Array.from({length: MOST_CANDIDATES}, (_, at) => ({
    _id: `t${at}`,
    _type: 'topic',
    title: `Topic ${at}`,
  }))
  lake.seed([
    ...topics,
    {_id: 'zoo', _type: 'topic', title: 'Zoology'},
    {_id: 'drafts.zone', _type: 'topic', title: 'Zoning'},
    {_id: 'story', _type: 'article', title: 'Zoo opens'},
  ])
  const client = new Newsroom(lake).client('ada')
  const zoology = {value: 'zoo', title: 'Zoology'}
  const first = await fetchCandidates(client, ['topic'], '')
  expect(first).toHaveLength(MOST_CANDIDATES)
  expect(first).not.toContainEqual(zoology)
  expect(await fetchCandidates(client, ['topic'], 'zo')).toEqual([zoology])
})

test.each([
  ['sensitive==true', 'Legally sensitive is on'],
  ["desk == 'world' && price > 1000.5", 'Desk is “World news” and Price is more than 1,000.5'],
  [
    'embargo >= "2026-03-01" || !defined(box.note)',
    'Embargo is on or after Mar 1, 2026 or Box › Note is not set',
  ],
  ['"law" in coalesce(topics[]._ref, [])', 'Topics includes “Courts”'],
  ['gone != "x"', 'gone is not “x”'],
  ['count(tags) > 2', 'the condition count(tags) > 2 is true'],
])('%s reads as "%s"', (groq, words) => {
  const text = catalogText(CONDITION_STRINGS, (_key, english, details) => fill(english, details))
  const titles = new Map([['law', 'Courts']])
  expect(wordCondition(groq, {text, locale: 'en', fields, titles})).toBe(words)
})

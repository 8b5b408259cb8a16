import {createSchema} from 'sanity'
import {expect, test} from 'vitest'

import {changesBetween} from '../../src/engine/changes/changesBetween'
import {paragraph} from '../../src/engine/definition/FieldReader'
import {pause} from '../../src/store/api/failure'
import {leftOut} from '../../src/studio/review/leftOut'
import {Feed, load} from '../../src/studio/workspace/feed'

const seo = {
  name: 'seo',
  type: 'object',
  fields: [
    {name: 'title', type: 'string'},
    {name: 'canonical', type: 'string', hidden: true},
  ],
}
const item = (name: string) => ({name, type: 'object', fields: [{name: 'label', type: 'string'}]})
const fields = [
  seo,
  {name: 'title', type: 'string'},
  {name: 'price', type: 'number'},
  {name: 'redirect', type: 'string', hidden: true},
  {name: 'fee', type: 'number', hidden: () => true},
  {name: 'code', type: 'string', fieldset: 'secret'},
  {name: 'body', type: 'array', of: [{type: 'block'}]},
  {name: 'items', type: 'array', of: [item('link'), item('button')]},
]
const type = createSchema({
  name: 'test',
  types: [{name: 'page', type: 'document', fields, fieldsets: [{name: 'secret', hidden: true}]}],
}).get('page')
const body = (text: string, marks: string[] = [], href?: string) => ({
  body: [
    {
      ...paragraph(text),
      children: [{_type: 'span', _key: 's', text, marks}],
      markDefs: href ? [{_key: 'a', _type: 'link', href}] : [],
    },
  ],
})
const items = (fields: object) => ({items: [{_key: 'k', _type: 'link', label: 'Give', ...fields}]})

/** The fields, and the fields inside them, that a list of changes reaches. */
const pathsIn = (changes, prefix = '') =>
  changes.flatMap(({name, change}) => {
    const inner = change.fields ?? change.items?.flatMap((one) => one.change?.fields ?? [])
    return inner?.length ? pathsIn(inner, `${prefix}${name}.`) : prefix + name
  })

test.each([
  [
    'plain text',
    {seo: {title: 'a'}, price: 1, ...body('a')},
    {seo: {title: 'b'}, price: 2, ...body('b')},
    [],
  ],
  ['a new item, of one of several types', {}, items({}), ['items._type']],
  [
    'hidden fields of the document itself',
    {},
    {redirect: 'a', fee: 1, code: 'b'},
    ['redirect', 'fee', 'code'],
  ],
  [
    'a hidden field',
    {seo: {canonical: 'a', title: 'a'}},
    {seo: {canonical: 'b', title: 'b'}},
    ['seo.canonical'],
  ],
  ['a field that the schema lacks', {}, {seo: {extra: 1}, more: 1}, ['seo.extra', 'more']],
  ['a value of the wrong type', {price: 1}, {price: '2'}, ['price']],
  ["a link's address", body('Pay', ['a'], 'a'), body('Pay', ['a'], 'b'), ['body']],
  ["a link's text", body('Pay 10', ['a'], 'a'), body('Pay 99', ['a'], 'a'), ['body']],
  ['a mark', body('not'), body('not', ['strike-through']), ['body']],
  ['an emoji', {title: '😀'}, {title: '😁😀'}, ['title']],
  ['a character that takes no room', {title: 'a'}, {title: 'a\u202e'}, ['title']],
  ["an item's type", items({}), items({_type: 'button', label: 'Gave'}), ['items._type']],
  [
    'children that are no text',
    {},
    items({children: [{label: 'About'}]}),
    ['items._type', 'items.children.label'],
  ],
])("of a change to %s, Studio's diff is followed by the rest", (_, before, after, paths) => {
  const changes = changesBetween(
    {_id: 'a', _type: 'page', ...before},
    {_id: 'a', _type: 'page', ...after},
    [],
  )
  expect(pathsIn(leftOut(type, changes))).toEqual(paths)
})

test('a feed that loads once keeps its value', async () => {
  const feed = new Feed(
    load(async () => 1),
    0,
  )
  const stop = feed.subscribe(() => undefined)
  await pause(10)
  expect(feed.current()).toEqual({state: 'ready', value: 1})
  stop()
})

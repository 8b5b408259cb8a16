import {createSchema} from 'sanity'
import {expect, test} from 'vitest'

import {paragraph} from '../../src/engine/definition/FieldReader'
import {pause} from '../../src/store/failure'
import {unshownChanges} from '../../src/studio/review/unshownChanges'
import {Feed, load} from '../../src/studio/workspace/feed'

const seo = {
  name: 'seo',
  type: 'object',
  fields: [
    {name: 'title', type: 'string'},
    {name: 'canonical', type: 'string', hidden: true},
  ],
}
const fields = [seo, {name: 'body', type: 'array', of: [{type: 'block'}]}]
const type = createSchema({name: 'test', types: [{name: 'page', type: 'document', fields}]}).get(
  'page',
)
const linkTo = (href: string) => ({
  body: [{...paragraph('Text'), markDefs: [{_key: 'a', _type: 'link', href}]}],
})

test.each([
  [{seo: {title: 'a'}, body: [paragraph('a')]}, {seo: {title: 'b'}, body: [paragraph('b')]}, []],
  [{seo: {canonical: 'a'}}, {seo: {canonical: 'b'}}, [{path: 'seo.canonical', from: 'a', to: 'b'}]],
  [{}, {seo: {extra: 1}}, [{path: 'seo.extra', from: '', to: '1'}]],
  [linkTo('a'), linkTo('b'), [{path: 'body.markDefs', from: 'href: a', to: 'href: b'}]],
])("what Studio's diff leaves out from %j to %j", (from, to, changes) => {
  expect(unshownChanges(type, from, to)).toEqual(changes)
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

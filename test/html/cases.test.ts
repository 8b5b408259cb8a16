import {expect, test} from 'vitest'

import {drawn} from './draw'

const span = (text: string, ...marks: string[]) => ({_type: 'span', text, marks})
const link = (_key: string, href: string) => ({_key, _type: 'link', href})
const block = (children, fields = {}) => ({
  _type: 'block',
  _key: 'b',
  style: 'normal',
  markDefs: [],
  children,
  ...fields,
})
const textsOf = (element: HTMLElement, selector: string) =>
  [...element.querySelectorAll(selector)].map(({textContent}) => textContent)
const marksOf = (before: object, after: object) =>
  ['del', 'ins'].map((tag) => textsOf(drawn(before, after), tag))

test("a menu's own fields show beside its children", () => {
  const items = [{label: 'Give', url: 'https://wrong.example', children: [{label: 'About'}]}]
  expect(textsOf(drawn(undefined, {items}), '.change')).toEqual([
    'Give',
    'https://wrong.example',
    'About',
  ])
})

test("a typo does not hide that two links' addresses were swapped", () => {
  const body = (word: string, first: string, second: string) => ({
    body: [
      block([span(`${word} `), span('terms', 'a'), span(' and the '), span('fees', 'b')], {
        markDefs: [link('a', first), link('b', second)],
      }),
    ],
  })
  const [removed, added] = marksOf(body('Teh', '/terms', '/fees'), body('The', '/fees', '/terms'))
  expect([removed.join(' | '), added.join(' | ')]).toEqual([
    'Teh terms (/terms) | fees (/fees)',
    'The terms (/fees) | fees (/terms)',
  ])
})

test('nor that a word was struck out', () => {
  const before = {body: [block([span('Teh fee is not due')])]}
  const after = {body: [block([span('The fee is '), span('not', 'strike-through'), span(' due')])]}
  expect(marksOf(before, after)).toEqual([
    ['Teh', 'not'],
    ['The', 'not [struck out]'],
  ])
})

test("nor that an item's type has changed", () => {
  const items = (_type: string, label: string) => ({items: [{_key: 'k1', _type, label}]})
  expect(marksOf(items('notice', 'Teh'), items('alert', 'The'))).toEqual([
    ['notice', 'Teh'],
    ['alert', 'The'],
  ])
})

test('the text of a link that begins a paragraph is marked', () => {
  const body = (text: string) => ({
    body: [block([span(text, 'a')], {markDefs: [link('a', '/pay')]})],
  })
  expect(marksOf(body('Pay 10'), body('Pay 99'))).toEqual([['10'], ['99']])
})

test('an emoji in front of another stays whole', () => {
  expect(marksOf({title: '😀'}, {title: '😁😀'})).toEqual([[], ['😁']])
})

test('a character that turns text around is shown by its code', () => {
  expect(textsOf(drawn({price: '10'}, {price: '\u202e01'}), 'ins kbd')).toEqual(['U+202E'])
})

test('a picture is two pictures, a crop is named, a reference is two titles, and a file has its name', () => {
  const to = (_ref: string) => ({_type: 'reference', _ref})
  const crop = {top: 0, bottom: 0.5, left: 0, right: 0}
  const page = drawn(
    {photo: {_type: 'image', asset: to('image-a1-40x30-png')}, author: to('ann')},
    {
      photo: {_type: 'image', asset: to('image-a1-40x30-png'), crop},
      author: to('bo'),
      terms: {_type: 'file', asset: to('file-a1-pdf')},
    },
  )
  expect([...page.querySelectorAll('img')].map(({src}) => src)).toEqual([
    'https://cdn.sanity.io/images/p/d/a1-40x30.png?w=800&fit=max',
    'https://cdn.sanity.io/images/p/d/a1-40x30.png?rect=0,0,40,15&w=800&fit=max',
  ])
  expect([textsOf(page, 'summary'), textsOf(page, 'p > * > span, a')]).toEqual([
    ['The crop has changed'],
    ['Ann', 'Bo', 'terms.pdf'],
  ])
})

test('a new page reads as a page, with its headings and lists, and nothing marked', () => {
  const body = [
    block([span('Fees')], {style: 'h2'}),
    block([span('One')], {listItem: 'number'}),
    block([span('Two', 'strong')], {listItem: 'bullet', level: 2}),
  ]
  const page = drawn(undefined, {callToAction: 'Give', body})
  expect(
    ['h3', 'h2', 'ol > li > ul > li > strong', 'ins'].map((selector) => textsOf(page, selector)),
  ).toEqual([['Call to action', 'Body'], ['Fees'], ['Two'], []])
})

test('a long text folds what has not changed, and a moved paragraph says where it was', () => {
  const body = (...order: number[]) => ({
    body: order.map((at) => block([span(`Clause ${at}`)], {_key: `k${at}`})),
  })
  const page = drawn(body(1, 2, 3, 4, 5, 6, 7), body(7, 1, 2, 3, 4, 5, 6))
  expect([textsOf(page, '.changed'), textsOf(page, 'summary')]).toEqual([
    ['Clause 7Moved here from position 7'],
    ['5 more items are unchanged'],
  ])
})

test.each([
  ['tags that spell a word', 'Fine\u{e0068}\u{e0069}', ['U+E0068', 'U+E0069']],
  ['fillers and a stray selector', 'a\u3164\u034f\ufe00', ['U+3164', 'U+034F', 'U+FE00']],
  ['a run of joiners', 'a\u200d\u200c\u200db', ['U+200D', 'U+200C']],
  [
    'a flag, emoji and Persian',
    '\u{1f3f4}\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f} \u2764\ufe0f\u200d\u{1f525} 1\ufe0f\u20e3 می\u200cرود',
    [],
  ],
])('of %s, whatever hides is shown by its code', (_, title, codes) => {
  expect(textsOf(drawn(undefined, {title}), 'kbd')).toEqual(codes)
})

test('an item with no title is told from its neighbours by what has not changed in it', () => {
  const plans = (price: number) => ({
    plans: [
      {_key: 'k1', cells: ['Plan', 'Price']},
      {_key: 'k2', plan: 'Pro', price},
    ],
  })
  expect(textsOf(drawn(plans(20), plans(25)), '.part > .label')).toEqual([
    'Item 1 · Plan, Price',
    'Item 2 · Pro',
  ])
})

test("a Media Library's asset is not said to be missing", () => {
  const notesOn = (_ref: string) =>
    textsOf(drawn(undefined, {media: {_type: 'reference', _ref}}), 'small')
  expect(['media-library:ml1:a', 'gone'].map(notesOn)).toEqual([
    [],
    ['(not found in this dataset)'],
  ])
})

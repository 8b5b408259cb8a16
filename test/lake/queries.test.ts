import {describe, expect, test, vi} from 'vitest'

import {runningLake} from './running-lake'

const lake = await runningLake()
const ada = lake.client('ada')

describe('perspectives', () => {
  const ids = '*[_type == "post"]._id'
  const seed = (): void =>
    lake.seed([
      {_id: 'a', _type: 'post', title: 'published'},
      {_id: 'drafts.a', _type: 'post', title: 'draft'},
      {_id: 'versions.spring.a', _type: 'post', title: 'spring'},
      {_id: 'b', _type: 'post', title: 'leaving'},
      {_id: 'versions.spring.b', _type: 'post', _system: {delete: true}},
    ])

  test('the default is published, and raw without versions on an old API version', async () => {
    seed()
    expect(await ada.fetch(ids)).toEqual(['a', 'b'])
    expect(await lake.client('ada', {apiVersion: '2024-01-01'}).fetch(ids)).toEqual([
      'a',
      'b',
      'drafts.a',
    ])
    expect(await ada.fetch(ids, {}, {perspective: 'raw'})).toHaveLength(5)
  })

  test('the first layer of a stack wins, and says where it came from', async () => {
    seed()
    const query = '*[_type == "post"]{_id, _originalId}'
    expect(await ada.fetch(query, {}, {perspective: 'drafts'})).toEqual([
      {_id: 'a', _originalId: 'drafts.a'},
      {_id: 'b', _originalId: 'b'},
    ])
    expect(await ada.fetch(query, {}, {perspective: ['spring', 'drafts']})).toEqual([
      {_id: 'a', _originalId: 'versions.spring.a'},
    ])
  })

  test('an anonymous reader sees no id with a dot in it', async () => {
    seed()
    lake.seed([{_id: 'private.c', _type: 'post'}])
    const anonymous = lake.client('ada', {token: undefined})
    expect(await anonymous.fetch(ids, {}, {perspective: 'raw'})).toEqual(['a', 'b'])
    expect(await anonymous.getDocument('private.c')).toBeUndefined()
  })
})

test.each([
  ['*[_type == "post" && title match "spr*"][0].author->name', 'Ann'],
  ['*[_type == "post"] | order(title desc)[0...$one].title', ['Winter']],
  ['*[_type == "post"] | score(boost(title match "winter", 2)) | order(_score desc)[0]._id', 'p2'],
  ['*[_id in path("p1") || _id in ["ann"]]._id', ['ann', 'p1']],
  ['*[_id == "p2" || _type in ["person"]]._id', ['ann', 'p2']],
  ['*[_type == "person"]{"n": count(*[_type == "post" && references(^._id)])}', [{n: 1}]],
  ['*[_type == "post" && [@, _id] match text::query($__query)]._id', ['p2']],
  [
    '*[sanity::versionOf("p1")]{"tags": array::unique(tags[]), "text": pt::text(body)}',
    [{tags: ['x'], text: null}],
  ],
  ['*[dateTime(_updatedAt) > dateTime(now()) - 60 && "x" in tags[]]._id', ['p1']],
  ['*[_id == "p1"][0]{title == "Spring" => {...author->{name}}}', {name: 'Ann'}],
  ['math::sum(*[_type == "post"]{"n": select(defined(tags) => count(tags), 1)}.n)', 3],
  ['string::split(coalesce(*[_id == "none"][0].title, "a.b"), ".")[-1]', 'b'],
  ['identity()', 'pada'],
])('answers %s', async (query, expected) => {
  lake.seed([
    {_id: 'ann', _type: 'person', name: 'Ann'},
    {_id: 'p1', _type: 'post', title: 'Spring', author: {_ref: 'ann'}, tags: ['x', 'x']},
    {_id: 'p2', _type: 'post', title: 'Winter'},
  ])
  expect(await ada.fetch(query, {one: 1, __query: 'wint*'})).toEqual(expected)
})

test.each(['*[', '*[_id == $missing]'])('refuses %s', async (query) => {
  await expect(ada.fetch(query)).rejects.toMatchObject({statusCode: 400})
})

test('a query lags behind a write, and a read by id does not', async () => {
  lake.seed(Array.from({length: 10_000}, (_, n) => ({_id: `p${n}`, _type: 'post', n})))
  const count = (): Promise<number> => ada.fetch('count(*[_type == "post" && n < 10])')
  expect(await count()).toBe(10)
  const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now())
  await ada.delete('p0')
  expect([await count(), await ada.getDocument('p0')]).toEqual([10, undefined])
  clock.mockRestore()
  await expect.poll(count, {timeout: 10_000}).toBe(9)
})

test('only a comparison of a stored attribute spares a query the other documents', async () => {
  lake.seed(Array.from({length: 50}, (_, n) => ({_id: `p${n}`, _type: 'post', n, list: [{n}]})))
  const examined = async (filter: string) => {
    expect(await ada.fetch(`count(*[_type == "post" && ${filter}])`)).toBe(1)
    return lake.requests.at(-1)?.examined
  }
  expect([
    await examined('n == 1'),
    await examined('n + 0 == 1'),
    await examined('list[-1].n == 1'),
  ]).toEqual([1, 50, 50])
})

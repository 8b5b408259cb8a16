import {describe, expect, test} from 'vitest'

import {runningLake} from './running-lake'

const lake = await runningLake()
const ada = lake.client('ada')
const post = {_id: 'a', _type: 'post', title: 'One'}

function refusal(statusCode: number, type: string): object {
  return {statusCode, details: {type: 'mutationError', items: [{error: {type}}]}}
}

describe('transactions', () => {
  test('a stale revision lock is a conflict, and undoes the whole transaction', async () => {
    lake.seed([post])
    const commit = ada
      .transaction()
      .create({_id: 'b', _type: 'post'})
      .patch('a', {set: {title: 'Two'}, ifRevisionID: 'stale'})
      .commit()
    await expect(commit).rejects.toMatchObject(refusal(409, 'documentRevisionIDDoesNotMatchError'))
    expect(lake.documents()).toMatchObject([post])
  })

  test('of twenty writers holding the same revision, one wins', async () => {
    const {_rev} = await ada.create(post)
    const outcomes = await Promise.allSettled(
      Array.from({length: 20}, (_, n) => ada.patch('a').ifRevisionId(_rev).set({n}).commit()),
    )
    expect(outcomes.filter(({status}) => status === 'fulfilled')).toHaveLength(1)
  })

  test('the transaction id becomes the revision, and cannot be used again', async () => {
    const commit = (): Promise<unknown> =>
      ada.transaction().transactionId('once').createOrReplace(post).commit()
    await commit()
    expect(lake.document('a')?._rev).toBe('once')
    await expect(commit()).rejects.toMatchObject({statusCode: 409})
  })

  test('create needs a free id, and patch an existing one', async () => {
    lake.seed([post])
    await expect(ada.create(post)).rejects.toMatchObject(refusal(409, 'documentAlreadyExistsError'))
    await expect(ada.patch('b').set({n: 1}).commit()).rejects.toMatchObject(
      refusal(404, 'documentNotFoundError'),
    )
    expect(await ada.createIfNotExists({...post, title: 'Two'})).toMatchObject(post)
  })

  test('a dry run answers but writes nothing', async () => {
    expect(await ada.create(post, {dryRun: true})).toMatchObject(post)
    expect(lake.documents()).toEqual([])
  })

  test('a query can select what to delete', async () => {
    lake.seed([post, {_id: 'b', _type: 'page'}])
    await ada.delete({query: '*[_type == $type]', params: {type: 'post'}})
    expect(lake.documents()).toMatchObject([{_id: 'b'}])
  })

  test('a request over 4 MB is refused', async () => {
    const title = 'x'.repeat(4 * 1024 * 1024)
    await expect(ada.create({...post, title})).rejects.toMatchObject({statusCode: 413})
  })

  test.each(['drafts.-a', 'a b', 'a..b', 'x'.repeat(129)])('%s is not an id', async (_id) => {
    await expect(ada.mutate([{create: {_id, _type: 'post'}}])).rejects.toMatchObject({
      statusCode: 400,
    })
  })
})

describe('patches', () => {
  test('run set, setIfMissing, unset, inc and insert in that order', async () => {
    lake.seed([{...post, old: true}])
    const patched = await ada
      .patch('a')
      .insert('after', 'log[-1]', [{text: 'first'}])
      .inc({n: 1})
      .unset(['old'])
      .setIfMissing({'log': [], 'meta.kept': true})
      .set({n: 1, meta: {}})
      .commit({autoGenerateArrayKeys: true})
    expect(patched).toMatchObject({
      n: 2,
      meta: {kept: true},
      log: [{_key: expect.any(String), text: 'first'}],
    })
    expect(patched).not.toHaveProperty('old')
  })

  test('cannot change a type', async () => {
    lake.seed([post])
    await expect(ada.patch('a').set({_type: 'page'}).commit()).rejects.toMatchObject({
      statusCode: 400,
    })
  })
})

describe('grants', () => {
  test.each([
    ['eddie', 'a'],
    ['cora', 'drafts.a'],
    ['cora', 'versions.spring.a'],
  ])('%s may write %s', async (user, _id) => {
    expect(await lake.client(user).create({...post, _id})).toMatchObject({_id})
  })

  test.each([
    ['cora', 'a'],
    ['vic', 'drafts.a'],
    ['ada', '_.groups.mine'],
  ])('%s may not write %s', async (user, _id) => {
    await expect(lake.client(user).mutate([{create: {...post, _id}}])).rejects.toMatchObject(
      refusal(403, 'insufficientPermissionsError'),
    )
  })

  test('an anonymous client may not write', async () => {
    await expect(lake.client('ada', {token: undefined}).create(post)).rejects.toMatchObject({
      statusCode: 401,
    })
  })
})

describe('references', () => {
  const referrer = {_id: 'b', _type: 'post', related: [{_key: 'k', _ref: 'a'}]}

  test('a strong one needs its target, which may arrive in the same transaction', async () => {
    await expect(ada.create(referrer)).rejects.toMatchObject(
      refusal(409, 'documentReferenceDoesNotExistError'),
    )
    await ada.transaction().create(referrer).create(post).commit()
    expect(await ada.request({uri: '/data/references/production/documents/a/to'})).toMatchObject({
      totalCount: 1,
      references: [{documentId: 'b'}],
    })
  })

  test('a strong one keeps its target from being deleted or unpublished', async () => {
    lake.seed([post, referrer])
    await expect(ada.delete('a')).rejects.toMatchObject(
      refusal(409, 'documentHasExistingReferencesError'),
    )
    await expect(
      ada.action({
        actionType: 'sanity.action.document.unpublish',
        publishedId: 'a',
        draftId: 'drafts.a',
      }),
    ).rejects.toMatchObject({statusCode: 409})
  })

  test('a weak one may dangle', async () => {
    lake.seed([post])
    await ada.create({_id: 'b', _type: 'post', related: {_ref: 'a', _weak: true}})
    await ada.delete('a')
    expect(lake.document('a')).toBeUndefined()
  })
})

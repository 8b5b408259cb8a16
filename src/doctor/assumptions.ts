import assert from 'node:assert/strict'

import type {PublishAction, SanityClient} from '@sanity/client'

import {statusOf} from '../store/apiError'
import {commit} from '../store/commit'
import {isStale, pause, refusalFor} from '../store/failure'
import {fetchRevision, fetchTransactions} from '../store/history'
import {QUERY_LAG_MS} from '../store/lag'
import {fetchOwnId} from '../store/people'
import {placementOf} from '../store/placement'
import {readDefinitions} from '../store/readDefinitions'
import {asActions} from '../store/record/addition'
import {fetchRecord} from '../store/record/fetchRecord'
import {eventsIn, fetchPast} from '../store/record/pastEvents'
import {transactionKey} from '../store/record/record'
import {fetchCopies} from '../store/subject'

/** What an assumption is tried with. Every id is its own, and is deleted afterwards. */
export interface Trial {
  readonly client: SanityClient
  readonly id: string
  readonly draftId: string
  readonly _type: string
}

const RAW = {perspective: 'raw'} as const

async function failure(work: Promise<unknown>): Promise<unknown> {
  return work.then(
    () => assert.fail('The API allowed it'),
    (error: unknown) => error,
  )
}

const publishOf = ({id, draftId}: Trial): PublishAction => ({
  actionType: 'sanity.action.document.publish',
  draftId,
  publishedId: id,
})

/** What the plugin takes for granted of Sanity's API. Each one throws if it does not hold. */
export const ASSUMPTIONS: Readonly<Record<string, (trial: Trial) => Promise<void>>> = {
  async 'A stale revision fails a whole transaction'({client, id, draftId, _type}) {
    await client.create({_id: draftId, _type})
    const both = client
      .transaction()
      .create({_id: id, _type})
      .patch(draftId, {ifRevisionID: 'stale', set: {n: 1}})
    assert(isStale(await failure(both.commit())), 'The answer was not a conflict')
    assert.equal(await client.getDocument(id), undefined)
  },

  async 'A read by id sees a write at once'({client, id, draftId, _type}) {
    await client.create({_id: draftId, _type}, {visibility: 'async'})
    const {found, withheld} = await fetchCopies(client, [draftId, id])
    assert.deepEqual([[...found.keys()], [...withheld]], [[draftId], []])
  },

  async [`A query sees a write within ${QUERY_LAG_MS} ms`]({client, draftId, _type}) {
    await client.create({_id: draftId, _type}, {visibility: 'async'})
    await pause(QUERY_LAG_MS)
    assert.equal(await client.fetch('count(*[_id == $draftId])', {draftId}, RAW), 1)
  },

  async 'A listener hears of a write'({client, draftId, _type}) {
    await new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => end(new Error('Nothing was heard in ten seconds')), 10_000)
      const end = (error?: unknown): void => {
        clearTimeout(timer)
        subscription.unsubscribe()
        return error ? reject(error) : resolve()
      }
      const subscription = client
        .listen('*[_id == $draftId]', {draftId}, {events: ['welcome', 'mutation']})
        .subscribe({
          next: ({type}) =>
            type === 'welcome' ? void client.create({_id: draftId, _type}).catch(end) : end(),
          error: end,
        })
    })
  },

  async 'A publish can be locked on its draft'(trial) {
    const {client, id, draftId, _type} = trial
    const {_rev} = await client.create({_id: draftId, _type})
    assert(
      isStale(await failure(client.action({...publishOf(trial), ifDraftRevisionId: 'stale'}))),
      'The answer was not a conflict',
    )
    await client.action({...publishOf(trial), ifDraftRevisionId: _rev}, {transactionId: id})
    assert.equal(
      (await client.getDocument(id))?._rev,
      id,
      "The live copy's revision is not the transaction's id",
    )
  },

  async 'A move on a live page makes its draft, under a lock'({client, id, draftId, _type}) {
    const live = await client.create({_id: id, _type, title: 'Live'})
    const write = {
      live,
      edit: {set: {status: 'moved'}, unset: [], append: []},
      unpublish: false,
      liveEdit: false,
    }
    assert(
      isStale(await failure(commit(client, {...write, document: {...live, _rev: 'stale'}}))),
      'The answer was not a conflict',
    )
    await commit(client, {...write, document: live})
    const [published, draft] = await client.getDocuments([id, draftId])
    assert.deepEqual([published?._rev, draft?.title, draft?.status], [live._rev, 'Live', 'moved'])
  },

  async 'A reference keeps a page from being deleted'({client, id, _type}) {
    await client
      .transaction()
      .create({_id: id, _type})
      .create({_id: `${id}-b`, _type, to: {_type: 'reference', _ref: id}})
      .commit()
    assert.equal(refusalFor(await failure(client.delete(id)))?.cause, 'still-referenced')
  },

  async 'An id with a dot is private'({client, id, draftId, _type}) {
    const ids = [draftId, `workflow.${id}`]
    for (const _id of ids) await client.create({_id, _type})
    const seen = await fetchCopies(client.withConfig({token: undefined}), ids).then(
      ({found}) => found.size,
      (error: unknown) =>
        statusOf(error) === 401 || statusOf(error) === 403 ? 0 : Promise.reject(error),
    )
    assert.equal(seen, 0)
  },

  async "History has a published draft's revisions, and their author"(trial) {
    const {client, draftId, _type} = trial
    const {_rev} = await client.create({_id: draftId, _type, title: 'Then'})
    await client.action(publishOf(trial))
    await pause(QUERY_LAG_MS)
    assert.equal((await fetchRevision(client, draftId, _rev))?.title, 'Then')
    assert.equal(
      (await fetchTransactions(client, [draftId])).find(({id}) => id === _rev)?.author,
      await fetchOwnId(client),
    )
  },

  async "A record's entry shares a publish's transaction, and history tells the same"(trial) {
    const {client, id, draftId, _type} = trial
    const document = await client.create({_id: draftId, _type})
    const _key = transactionKey(id)
    await client.action([publishOf(trial), ...asActions({document, entries: [{_key}]})], {
      transactionId: id,
    })
    await pause(QUERY_LAG_MS)
    assert.deepEqual((await fetchRecord(client, id))?.entries, [{_key}])
    const told = eventsIn(await fetchPast(client, id, []), {hasDraft: false}).map((entry) => [
      entry._key,
      entry.event,
      entry.copy,
    ])
    assert.deepEqual(told, [[_key, 'publish', draftId]])
  },

  async "The board's GROQ finds work in progress"({client, id, draftId, _type}) {
    const stages = [{slug: 'first'}, {slug: 'last', enablePublishing: true}]
    const definitions = await readDefinitions([
      {_id: id, documentType: _type, stages, filter: 'n == 1'},
    ])
    const workflow = definitions.all[0]?.workflow
    assert(workflow)
    const statuses = [{_key: 'a'}, {_key: 'b'}]
    await client
      .transaction()
      .create({_id: id, _type, n: 1})
      .create({_id: draftId, _type, n: 1, statuses})
      .create({_id: `${id}-b`, _type, n: 1})
      .commit()
    await pause(QUERY_LAG_MS)
    const {work, placeKey, params} = placementOf(definitions, workflow)
    const query = `${work}{"_ref": _originalId, "at": ${placeKey}}{at, ...@->{_id, "keys": statuses[-60..-1]._key}}`
    assert.deepEqual(await client.fetch(query, params, RAW), [
      {at: 'first', _id: draftId, keys: ['a', 'b']},
    ])
  },
}

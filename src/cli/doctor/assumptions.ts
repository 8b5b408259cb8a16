import assert from 'node:assert/strict'

import {statusOf} from '../../store/api/apiError'
import {isStale, pause, refusalFor} from '../../store/api/failure'
import {fetchRevision, fetchTransactions} from '../../store/history/transactions'
import {QUERY_LAG_MS} from '../../store/api/lag'
import {fetchOwnId} from '../../store/people/people'
import {placementOf} from '../../store/documents/placement'
import {readDefinitions} from '../../store/definitions/readDefinitions'
import {fetchCopies} from '../../store/documents/subject'
import {REQUESTS} from './requests'
import {type Assumptions, failure, publishOf} from './trial'

const RAW = {perspective: 'raw'} as const

/** What the plugin takes for granted of Sanity's API. */
export const ASSUMPTIONS: Assumptions = {
  ...REQUESTS,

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

import assert from 'node:assert/strict'

import {recordsOf} from '../../engine/json'
import {resolveThread} from '../../store/comments/comments'
import {commit} from '../../store/commands/commit'
import {fetchAffected} from '../../store/door/affected'
import {isStale, pause} from '../../store/api/failure'
import {rewind} from '../../store/history/rewind'
import {QUERY_LAG_MS} from '../../store/api/lag'
import {asActions, asMutations} from '../../store/record/addition'
import {fetchRecord} from '../../store/record/fetchRecord'
import {eventsIn, fetchPast} from '../../store/record/pastEvents'
import {recordIdOf, strayIdOf, transactionKey} from '../../store/record/record'
import {type Assumptions, failure, publishOf, type Trial} from './trial'

const MOVE = {
  edit: {set: {status: 'moved'}, unset: [], append: []},
  unpublish: false,
  liveEdit: false,
}

async function recordedKeys({client, id}: Trial): Promise<unknown[]> {
  return recordsOf((await fetchRecord(client, id))?.entries).map(({_key}) => _key)
}

/** The shapes of request that the plugin writes with, each made by the code that makes it for real. */
export const REQUESTS: Assumptions = {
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
    const write = {...MOVE, live}
    assert(
      isStale(await failure(commit(client, {...write, document: {...live, _rev: 'stale'}}))),
      'The answer was not a conflict',
    )
    await commit(client, {...write, document: live})
    const [published, draft] = await client.getDocuments([id, draftId])
    assert.deepEqual([published?._rev, draft?.title, draft?.status], [live._rev, 'Live', 'moved'])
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

  async 'A take-down makes a draft, edits it and unpublishes in one request'(trial) {
    const {client, id, draftId, _type} = trial
    const live = await client.create({_id: id, _type, title: 'Live'})
    const addition = {document: live, entries: [{_key: 'a'}]}
    await commit(client, {...MOVE, document: live, live, unpublish: true, addition})
    const [published, draft] = await client.getDocuments([id, draftId])
    assert.deepEqual([published, draft?.title, draft?.status], [null, 'Live', 'moved'])
    assert.deepEqual(await recordedKeys(trial), ['a'])
  },

  async 'A command on a draft can take its page down, and add to the record'(trial) {
    const {client, id, draftId, _type} = trial
    const live = await client.create({_id: id, _type})
    const document = await client.create({_id: draftId, _type})
    const addition = {document, entries: [{_key: 'a'}]}
    await commit(client, {...MOVE, document, live, unpublish: true, addition})
    const [published, draft] = await client.getDocuments([id, draftId])
    assert.deepEqual([published, draft?.status, await recordedKeys(trial)], [null, 'moved', ['a']])
  },

  async 'An action adds to a record that exists, and doubles no late entry'(trial) {
    const {client, id: _id, _type} = trial
    const [document, late] = [
      {_id, _type},
      {_key: 'b', late: true},
    ]
    for (const entries of [[{_key: 'a'}], [late], [late, {_key: 'c'}]])
      await client.action(asActions({document, entries}))
    assert.deepEqual(await recordedKeys(trial), ['a', 'b', 'c'])
  },

  async 'An action adds to a record that a script has published'(trial) {
    const {client, id, _type} = trial
    const document = {_id: id, _type}
    await client.mutate(asMutations({document, entries: [{_key: 'a'}]}))
    await client.action(publishOf({...trial, id: strayIdOf(id), draftId: recordIdOf(id)}))
    await client.action(asActions({document, entries: [{_key: 'b'}], isPresumed: true}))
    assert.deepEqual((await client.getDocument(recordIdOf(id)))?.entries, [
      {_key: 'a'},
      {_key: 'b'},
    ])
  },

  async 'A dry run writes nothing'(trial) {
    const addition = {document: {_id: trial.id, _type: trial._type}, entries: [{_key: 'a'}]}
    await trial.client.mutate(asMutations(addition), {dryRun: true})
    assert.deepEqual(await recordedKeys(trial), [])
  },

  async 'A deleted page can be brought back as a draft, and that discarded'(trial) {
    const {client, id: publishedId, draftId, _type} = trial
    const draft = {publishedId, attributes: {_id: draftId, _type, title: 'Back'}}
    await client.action([
      {actionType: 'sanity.action.document.create', ...draft, ifExists: 'fail'},
      {actionType: 'sanity.action.document.replaceDraft', ...draft},
    ])
    assert.equal((await client.getDocument(draftId))?.title, 'Back')
    await client.action({actionType: 'sanity.action.document.version.discard', versionId: draftId})
    assert.equal(await client.getDocument(draftId), undefined)
  },

  async 'A receipt can be replaced by its key, and a subscriber removed by value'(trial) {
    const {client, draftId: _id, _type} = trial
    await client.create({_id, _type, receipts: [{_key: 'a'}], subscribers: ['one', 'other']})
    const {receipts, subscribers} = await client
      .patch(_id)
      .set({'receipts[_key=="a"]': {_key: 'a', state: 'done'}})
      .unset(['subscribers[@ == "one"]'])
      .commit()
    assert.deepEqual([receipts, subscribers], [[{_key: 'a', state: 'done'}], ['other']])
  },

  async 'A thread is resolved with its replies, by a query'({client, id, draftId}) {
    await client.create({_id: id, _type: 'comment'})
    await client.create({_id: draftId, _type: 'comment', parentCommentId: id})
    await pause(QUERY_LAG_MS)
    await resolveThread(client, id)
    const statuses = (await client.getDocuments([id, draftId])).map((comment) => comment?.status)
    assert.deepEqual(statuses, ['resolved', 'resolved'])
  },

  async "History tells an action's edit as a patch, and can undo it"({client, id, draftId, _type}) {
    const live = await client.create({_id: id, _type, title: 'Live'})
    await commit(client, {...MOVE, document: live, live})
    await pause(QUERY_LAG_MS)
    const last = (await rewind(client, [draftId, id], () => false)).moments.at(-1)
    assert.deepEqual(
      [last?.patched.includes(draftId), last?.before.has(draftId), last?.before.get(id)?.title],
      [true, false, 'Live'],
    )
  },

  async 'The door can ask what a release holds, and what a delete would find'(trial) {
    const {client, id, draftId, _type} = trial
    await client.create({_id: draftId, _type})
    const [ofRelease, ofQuery] = await Promise.all([
      fetchAffected(client, [{actionType: 'sanity.action.release.archive', releaseId: id}]),
      fetchAffected(client, [{delete: {query: '*[_type == $type]', params: {type: _type}}}]),
    ])
    assert.deepEqual([ofRelease.affected, ofQuery.affected], [[], [{kind: 'discard', id: draftId}]])
  },
}

import {z} from 'zod'

import {ApiError, forbidden} from '../api-error'
import {type Action, defineAction} from './action'
import {copyAs} from './document'
import {releaseDocumentId, releaseOf} from './ids'
import {applyPatch, patchSchema} from './patch'
import {closeRelease, publishRelease, updateRelease} from './releases'
import type {Transaction} from './transaction'

const releaseId = z.string()

/** A contributor may plan a release, but not decide what becomes of it. */
function assertMay(transaction: Transaction, intent: 'plan' | 'run'): void {
  const {access} = transaction
  if (access === 'none' || (access === 'unpublished' && intent === 'run')) {
    throw forbidden(`Insufficient permissions to ${intent} a release`)
  }
}

function assertMayRun(transaction: Transaction, release: string, from: string[]): void {
  assertMay(transaction, 'run')
  const state = String(transaction.require(releaseDocumentId(release)).state)
  if (!from.includes(state)) {
    throw new ApiError(409, {
      type: 'releaseStateError',
      description: `Release "${release}" is ${state}, not ${from.join(' or ')}`,
    })
  }
}

export const releaseActions: Record<string, Action> = {
  'sanity.action.release.create': defineAction(
    {releaseId, metadata: z.looseObject({}).default({})},
    (transaction, {releaseId: name, metadata}) => {
      assertMay(transaction, 'plan')
      const _id = releaseDocumentId(name)
      if (transaction.get(_id)) {
        throw new ApiError(409, {
          type: 'documentAlreadyExistsError',
          description: `Release "${name}" already exists`,
        })
      }
      transaction.store({_id, _type: 'system.release', name, state: 'active', metadata})
    },
  ),

  'sanity.action.release.edit': defineAction(
    {releaseId, patch: patchSchema},
    (transaction, {releaseId: name, patch}) => {
      assertMay(transaction, 'plan')
      const release = transaction.require(releaseDocumentId(name), patch.ifRevisionID)
      transaction.store(copyAs(release._id, applyPatch(release, patch)))
    },
  ),

  'sanity.action.release.publish': defineAction({releaseId}, (transaction, {releaseId: name}) => {
    assertMayRun(transaction, name, ['active'])
    const {dataset, author: userId} = transaction
    const publishAt = new Date(Date.now() + dataset.releaseTakesMs).toISOString()
    if (dataset.releaseTakesMs === 0) publishRelease(transaction, name)
    else updateRelease(transaction, name, {state: 'publishing', publishAt, userId})
  }),

  'sanity.action.release.schedule': defineAction(
    {releaseId, publishAt: z.iso.datetime({offset: true})},
    (transaction, {releaseId: name, publishAt}) => {
      assertMayRun(transaction, name, ['active'])
      updateRelease(transaction, name, {state: 'scheduled', publishAt, userId: transaction.author})
    },
  ),

  'sanity.action.release.unschedule': defineAction(
    {releaseId},
    (transaction, {releaseId: name}) => {
      assertMayRun(transaction, name, ['scheduled'])
      updateRelease(transaction, name, {state: 'active', publishAt: null})
    },
  ),

  'sanity.action.release.archive': defineAction({releaseId}, (transaction, {releaseId: name}) => {
    assertMayRun(transaction, name, ['active'])
    for (const id of closeRelease(transaction, name, {state: 'archived'})) transaction.delete(id)
  }),

  'sanity.action.release.unarchive': defineAction({releaseId}, (transaction, {releaseId: name}) => {
    assertMayRun(transaction, name, ['archived'])
    const archiving = transaction.dataset.history.commits.findLast(({changes}) =>
      changes.some(({id, before}) => id === releaseDocumentId(name) && before?.state === 'active'),
    )
    updateRelease(transaction, name, {state: 'active', finalDocumentStates: []})
    for (const {id, before} of archiving?.changes ?? []) {
      if (before && releaseOf(id) === name) transaction.create(before)
    }
  }),

  'sanity.action.release.delete': defineAction({releaseId}, (transaction, {releaseId: name}) => {
    assertMayRun(transaction, name, ['archived', 'published'])
    transaction.remove(releaseDocumentId(name))
  }),
}

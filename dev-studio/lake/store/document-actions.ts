import {z} from 'zod'

import {alreadyExists, badRequest} from '../api-error'
import {type Action, defineAction} from './action'
import {copyAs} from './document'
import {bundleOf, publishedIdOf} from './ids'
import {documentSchema} from './mutations'
import {patchSchema} from './patch'
import {publishVersion, unpublish} from './publish'

const id = z.string()
const revision = z.string().optional()

function assertVersionOf(publishedId: string, versionId: string): void {
  if (!bundleOf(versionId) || publishedIdOf(versionId) !== publishedId) {
    throw badRequest(`"${versionId}" is not a draft or version of "${publishedId}"`)
  }
}

export const documentActions: Record<string, Action> = {
  'sanity.action.document.create': defineAction(
    {publishedId: id, attributes: documentSchema, ifExists: z.enum(['fail', 'ignore']).optional()},
    (transaction, {publishedId, attributes, ifExists}) => {
      assertVersionOf(publishedId, attributes._id)
      transaction.authorize(attributes._id, 'create', attributes._type)
      // `ifExists` is only about the draft.
      if (transaction.get(publishedId)) throw alreadyExists(publishedId)
      if (ifExists === 'ignore' && transaction.get(attributes._id)) return
      transaction.create(attributes)
    },
  ),

  'sanity.action.document.edit': defineAction(
    {publishedId: id, draftId: id, patch: patchSchema},
    (transaction, {publishedId, draftId, patch}) => {
      assertVersionOf(publishedId, draftId)
      if (!transaction.get(draftId)) {
        transaction.create(copyAs(draftId, transaction.require(publishedId)))
      }
      // Nothing shows that Sanity honours a lock here.
      transaction.patch(draftId, {...patch, ifRevisionID: undefined})
    },
  ),

  'sanity.action.document.replaceDraft': defineAction(
    {attributes: documentSchema},
    (transaction, {attributes}) => transaction.replace(copyAs(attributes._id, attributes)),
  ),

  'sanity.action.document.publish': defineAction(
    {publishedId: id, draftId: id, ifDraftRevisionId: revision, ifPublishedRevisionId: revision},
    (transaction, {publishedId, draftId, ifDraftRevisionId, ifPublishedRevisionId}) => {
      assertVersionOf(publishedId, draftId)
      transaction.authorize(publishedId, 'update')
      transaction.require(draftId, ifDraftRevisionId)
      if (ifPublishedRevisionId) transaction.require(publishedId, ifPublishedRevisionId)
      publishVersion(transaction, draftId)
    },
  ),

  'sanity.action.document.unpublish': defineAction(
    {publishedId: id},
    (transaction, {publishedId}) => {
      transaction.require(publishedId)
      unpublish(transaction, publishedId)
    },
  ),

  'sanity.action.document.discard': defineAction({draftId: id}, (transaction, {draftId}) =>
    transaction.delete(draftId),
  ),

  'sanity.action.document.delete': defineAction(
    {publishedId: id, includeDrafts: z.array(id).default([])},
    (transaction, {publishedId, includeDrafts}) => {
      if (transaction.get(publishedId)) transaction.delete(publishedId)
      for (const draftId of includeDrafts) transaction.delete(draftId)
    },
  ),

  'sanity.action.document.version.create': defineAction(
    {
      publishedId: id,
      document: documentSchema.optional(),
      versionId: id.optional(),
      baseId: id.optional(),
      ifBaseRevisionId: revision,
    },
    (transaction, {publishedId, document, versionId = document?._id, baseId, ifBaseRevisionId}) => {
      const content = baseId ? transaction.require(baseId, ifBaseRevisionId) : document
      if (!content || !versionId)
        throw badRequest('Expected "document", or "baseId" and "versionId"')
      assertVersionOf(publishedId, versionId)
      transaction.create(copyAs(versionId, content))
    },
  ),

  'sanity.action.document.version.replace': defineAction(
    {document: documentSchema},
    (transaction, {document}) => {
      transaction.require(document._id)
      transaction.replace(copyAs(document._id, document))
    },
  ),

  'sanity.action.document.version.discard': defineAction(
    {versionId: id},
    (transaction, {versionId}) => transaction.delete(versionId),
  ),

  'sanity.action.document.version.unpublish': defineAction(
    {publishedId: id, versionId: id},
    (transaction, {publishedId, versionId}) => {
      assertVersionOf(publishedId, versionId)
      const content = transaction.get(versionId) ?? transaction.require(publishedId)
      transaction.replace({...copyAs(versionId, content), _system: {delete: true}})
    },
  ),
}

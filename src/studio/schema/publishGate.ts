import type {CustomValidator} from 'sanity'

import {type ContentDocument, isPublishedId, isUnpublishing} from '../../engine/document'
import {GATE_METADATA} from '../commands/validation'
import {withFieldTitles} from '../i18n/fieldTitles'
import {translator, wordFailure, wordRefusals} from '../i18n/translate'
import {hasDefinition} from '../live/assessment'
import {documentTypeOf, scopeOf} from '../live/scope'
import {type LiveWorkspace, workspaceOf} from '../live/workspace'

/** The validator that disables Publish, Schedule publish and a release's buttons. */
export const publishGate: CustomValidator = async (_value, context) => {
  const {document, i18n} = context
  const workspace = workspaceOf(context)
  if (!document || !isJudged(workspace, document)) return true

  if (hasDefinition(workspace.definitions.current(), document._type) === false) return true

  const translate = translator(i18n.t, i18n.currentLocale.id)
  const type = documentTypeOf(workspace, document._type)
  const message = await import('./judge')
    .then(({judge}) => judge(workspace, document, context.environment))
    .then((refusals) => wordRefusals(translate, withFieldTitles(type, refusals)))
    .catch((error: unknown) => wordFailure(translate, error))
  workspace.heldBack.mark(document._id, message !== '')
  return message === '' || {message, __internal_metadata: GATE_METADATA}
}

function isJudged(workspace: LiveWorkspace, document: ContentDocument): boolean {
  const scope = scopeOf(workspace, document._type)
  const isGated = scope.mode === 'workflow' && !scope.liveEdit
  return isGated && !isPublishedId(document._id) && !isUnpublishing(document)
}

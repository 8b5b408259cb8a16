import {isPublishedId} from '@sanity/client/csm'
import type {CustomValidator, Rule, SchemaType} from 'sanity'

import {type ContentDocument, isUnpublishing} from '../../engine/content/document'
import {GATE_METADATA} from '../commands/validation'
import {translator} from '../i18n/translate'
import {documentTypeOf, scopeOf} from '../workspace/scope'
import {hasDefinition} from '../workspace/useHasWorkflow'
import {type PluginWorkspace, workspaceOf} from '../workspace/workspace'

/** The validator that disables Publish, Schedule publish and a release's buttons. */
export const publishGate: CustomValidator = async (_value, context) => {
  const {document, i18n} = context
  const workspace = workspaceOf(context)
  if (!document || !isJudged(workspace, document)) return true

  if (hasDefinition(workspace.definitions.current(), document._type) === false) return true

  const translate = translator(i18n.t, i18n.currentLocale.id)
  // A validator that throws counts as an error, so the gate stays shut if this cannot be loaded.
  const {whyNotPublish} = await import('./whyNotPublish')
  const message = await whyNotPublish(workspace, document, context.environment, translate)
  const {value: ids} = workspace.heldBack
  if (message) ids.add(document._id)
  else ids.delete(document._id)
  workspace.heldBack.next(ids)
  return message === '' || {message, __internal_metadata: GATE_METADATA}
}

function isJudged(workspace: PluginWorkspace, document: ContentDocument): boolean {
  const scope = scopeOf(workspace, document._type)
  const isGated = scope.mode === 'workflow' && !scope.liveEdit
  return isGated && !isPublishedId(document._id) && !isUnpublishing(document)
}

// Sanity runs a plugin's `schema.types` reducer before it adds the root config's types, so a plugin
// has no official way to give those a validator. This adds one to the compiled types instead.

const gated = new WeakSet<SchemaType>()

export function installPublishGate(workspace: PluginWorkspace): void {
  for (const name of workspace.source.schema.getTypeNames()) {
    const type = documentTypeOf(workspace, name)
    if (!type || gated.has(type) || scopeOf(workspace, name).mode !== 'workflow') continue
    type.validation = [type.validation ?? [], (rule: Rule) => rule.custom(publishGate)].flat()
    gated.add(type)
  }
}

export function hasInstalledGate(type: SchemaType | undefined): boolean {
  return type !== undefined && gated.has(type)
}

import {type CustomValidator, type ValidationContext} from 'sanity'

import {type ContentDocument, isPublishedId, publishedIdOf} from '../../engine/document'
import {isRecord} from '../../engine/json'
import {definitionsFor} from '../../engine/selectWorkflow'
import {fetchPublishRefusals} from '../../store/assess'
import {type Backend, backendOf} from '../../store/backend'
import type {Definitions} from '../../store/definitions'
import {GATE_METADATA} from '../commands/validation'
import {translator, wordRefusals} from '../i18n/translate'
import {hasDefinition, reuseFor} from '../live/assessment'
import {scopeOf} from '../live/scope'
import {type LiveWorkspace, workspaceOf} from '../live/workspace'

/** The validator that disables Publish, Schedule publish and a release's buttons. */
export const publishGate: CustomValidator = async (_value, context) => {
  const {document, i18n} = context
  const workspace = workspaceOf(context)
  if (!document || !isJudged(workspace, document)) return true

  const backend = backendFor(workspace, context)
  // When they cannot be fetched, `fetchPublishRefusals` is the one to say so.
  const definitions = await backend.definitions().catch(() => undefined)
  if (hasDefinition(workspace.definitions.current(), document._type) === false) return true

  const needsLive = definitions && needsLiveCopy(definitions, document)
  // Without the live copy the rules take the cautious reading, so the gate stays shut if it matters.
  const live = needsLive
    ? await liveCopyOf(workspace, document).catch((error: unknown) => {
        console.warn(`The live copy of ${document._id} could not be read`, error)
        return undefined
      })
    : undefined
  const refusals = await fetchPublishRefusals(backend, {document, live}, reuseFor(document))
  if (refusals.length === 0) return true
  const message = wordRefusals(translator(i18n.t, i18n.currentLocale.id), refusals)
  return {message, __internal_metadata: GATE_METADATA}
}

/** A version that only unpublishes its document puts no content live. */
function isJudged(workspace: LiveWorkspace, {_id, _type, _system}: ContentDocument): boolean {
  const scope = scopeOf(workspace, _type)
  const unpublishes = isRecord(_system) && _system.delete === true
  return scope.mode === 'workflow' && !scope.liveEdit && !isPublishedId(_id) && !unpublishes
}

const cliBackends = new WeakMap<LiveWorkspace, Backend>()

/** The CLI has to exit, so it must not open a listener. */
function backendFor(workspace: LiveWorkspace, {environment}: ValidationContext): Backend {
  if (environment !== 'cli') return workspace.backend
  const backend = cliBackends.get(workspace) ?? backendOf(workspace.client)
  cliBackends.set(workspace, backend)
  return backend
}

function needsLiveCopy({all}: Definitions, {_type}: ContentDocument): boolean {
  const ofType = definitionsFor(all, _type)
  return (
    ofType.some(
      ({workflow}) =>
        workflow?.filter !== undefined ||
        workflow?.stages.some((stage) => stage.onlyWhenChanged.length > 0),
    ) || ofType.length > 1
  )
}

async function liveCopyOf(
  {liveCopies, client}: LiveWorkspace,
  document: ContentDocument,
): Promise<ContentDocument | null | undefined> {
  const id = publishedIdOf(document._id)
  return liveCopies.has(id)
    ? liveCopies.get(id)
    : client.getDocument(id, {tag: 'workflows.document'})
}

import type {SanityClient} from '@sanity/client'
import {getDraftId, getVersionFromId, getVersionId} from '@sanity/client/csm'
import type {SanityDocument, Workspace} from 'sanity'

import type {ContentDocument} from '../../engine/content/document'
import {refusal, WorkflowError} from '../../engine/refusal'
import {publish} from '../../store/publish'
import {type CommandRequest, type CommandResult, runCommand} from '../../store/runCommand'
import type {DocumentHandle} from '../../store/subject'
import {useWorkspace, validateDocument} from '../unstable'
import {scopeOf} from '../workspace/scope'
import {useActor} from '../workspace/useLookup'
import {usePluginWorkspace} from '../workspace/workspace'
import {isOwnError} from './validation'

export type Send = (
  request: Omit<CommandRequest, 'actor' | 'isInvalid' | 'liveEdit'>,
) => Promise<CommandResult>

/** Runs a command as the current user, with what only Studio knows: its schema and validation. */
export function useSend(): Send {
  const [workspace, studio, actor] = [usePluginWorkspace(), useWorkspace(), useActor()]
  return (request) => {
    const scope = scopeOf(workspace, request.documentType)
    const liveEdit = scope.mode === 'workflow' && scope.liveEdit
    // What is reviewed may refer to what is not published yet. Publishing looks at that again.
    const isInvalid = (document: ContentDocument): Promise<boolean> => {
      const release = getVersionFromId(document._id)
      return failsValidation(studio, workspace.client, document, (id) => [
        id,
        getDraftId(id),
        ...(release ? [getVersionId(id, release)] : []),
      ])
    }
    return runCommand(workspace.backend, {...request, liveEdit, isInvalid, actor: () => actor})
  }
}

/** Publishes a draft that is not open, if its gates and its own validation allow. */
export function usePublish(): (handle: DocumentHandle) => Promise<void> {
  const [workspace, studio, actor] = [usePluginWorkspace(), useWorkspace(), useActor()]
  return async (handle) => {
    if (getVersionFromId(handle.documentId)) throw new WorkflowError([refusal('in-release', {})])
    const isInvalid = (document: ContentDocument): Promise<boolean> =>
      failsValidation(studio, workspace.client, document, (id) => [id])
    await publish(workspace.backend, handle, {userId: actor.id, isInvalid})
  }
}

/** `copiesOf` says under which ids a document that is referred to counts as existing. */
async function failsValidation(
  workspace: Workspace,
  client: SanityClient,
  document: ContentDocument,
  copiesOf: (id: string) => string[],
): Promise<boolean> {
  const validating = validateDocument({
    document: asSaved(document),
    workspace,
    currentUser: workspace.currentUser,
    getDocumentExists: async ({id}) =>
      (await client.getDocuments(copiesOf(id), {tag: 'workflows.document'})).some(Boolean),
  })
  return (await whileDrawing(validating)).some(isOwnError)
}

function asSaved(document: ContentDocument): SanityDocument {
  return {_rev: '', _createdAt: '', _updatedAt: '', ...document}
}

/** Studio validates in idle callbacks, which Chromium can withhold while the page draws nothing. */
async function whileDrawing<Result>(work: Promise<Result>): Promise<Result> {
  let frame = 0
  const draw = (): void => {
    frame = requestAnimationFrame(draw)
  }
  draw()
  try {
    return await work
  } finally {
    cancelAnimationFrame(frame)
  }
}

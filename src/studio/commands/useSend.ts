import type {SanityClient} from '@sanity/client'
import {getDraftId, getPublishedId, getVersionFromId, getVersionId} from '@sanity/client/csm'
import {useCallback} from 'react'
import type {SanityDocument, Workspace} from 'sanity'

import type {ContentDocument} from '../../engine/content/document'
import {takenDown} from '../../engine/questions/takenDown'
import {type Refusal, refusal, WorkflowError} from '../../engine/refusal'
import type {Subject} from '../../engine/situation'
import {fetchLookup} from '../../store/situation/fetchSituation'
import {publish, type Publisher} from '../../store/publishing/publish'
import {type CommandRequest, type CommandResult, runCommand} from '../../store/commands/runCommand'
import type {DocumentHandle} from '../../store/documents/subject'
import {lacks} from '../lacking'
import {useWorkspace, validateDocument} from '../unstable'
import {scopeOf} from '../workspace/scope'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import {isOwnError} from './validation'

export type Send = (
  request: Omit<CommandRequest, 'actor' | 'isInvalid' | 'liveEdit'>,
) => Promise<CommandResult>

/** Runs a command as the current user, with what only Studio knows: its schema and validation. */
export function useSend(): Send {
  const [workspace, studio, actor] = [usePluginWorkspace(), useWorkspace(), useActor()]
  return async (request) => {
    requireFit(studio)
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
  const {backend} = usePluginWorkspace()
  const publisherOf = usePublisher()
  return async (handle) => {
    if (getVersionFromId(handle.documentId)) throw new WorkflowError([refusal('in-release', {})])
    await publish(backend, [handle], publisherOf([handle]))
  }
}

/** What Studio adds to the gates of drafts that go live together, and so may refer to each other. */
export function usePublisher(): (together: readonly DocumentHandle[]) => Publisher {
  const [workspace, studio, {id: userId}] = [usePluginWorkspace(), useWorkspace(), useActor()]
  return useCallback(
    (together) => {
      requireFit(studio)
      const ids: string[] = together.map(({documentId}) => getPublishedId(documentId))
      const isInvalid = (document: ContentDocument): Promise<boolean> =>
        failsValidation(studio, workspace.client, document, (id) =>
          ids.includes(id) ? [id, getDraftId(id)] : [id],
        )
      // Putting a page back is done in its own pane, which says who took it down and why.
      const vet = async (subject: Subject): Promise<Refusal[]> => {
        const {situation} = await fetchLookup(workspace.backend, subject)
        return situation && takenDown(situation) ? [refusal('was-taken-down', {})] : []
      }
      return {userId, isInvalid, vet}
    },
    [studio, userId, workspace],
  )
}

function requireFit(studio: Workspace | undefined): asserts studio {
  if (!studio || lacks('commands')) throw new WorkflowError([refusal('studio-changed', {})])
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

import {getDraftId, getVersionFromId, getVersionId} from '@sanity/client/csm'
import {useCallback} from 'react'
import type {SanityDocument} from 'sanity'

import type {ContentDocument} from '../../engine/content/document'
import {type CommandRequest, type CommandResult, runCommand} from '../../store/runCommand'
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
  const live = usePluginWorkspace()
  const workspace = useWorkspace()
  const actor = useActor()

  return useCallback(
    (request) => {
      const isInvalid = async (document: ContentDocument): Promise<boolean> => {
        const release = getVersionFromId(document._id)
        const validating = validateDocument({
          document: asSaved(document),
          workspace,
          currentUser: workspace.currentUser,
          // What is reviewed may refer to what is not published yet. Publishing looks at that again.
          async getDocumentExists({id}) {
            const ids = [id, getDraftId(id), ...(release ? [getVersionId(id, release)] : [])]
            return (await live.client.getDocuments(ids, {tag: 'workflows.document'})).some(Boolean)
          },
        })
        return (await whileDrawing(validating)).some(isOwnError)
      }
      const scope = scopeOf(live, request.documentType)
      const liveEdit = scope.mode === 'workflow' && scope.liveEdit
      return runCommand(live.backend, {...request, liveEdit, isInvalid, actor: () => actor})
    },
    [actor, live, workspace],
  )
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

import type {SanityClient} from '@sanity/client'
import {getDraftId, getVersionId} from '@sanity/client/csm'
import {useEffect, useMemo} from 'react'

import {noteLack} from '../lacking'
import {useDocumentStore} from '../unstable'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import type {DoorNews} from './DoorDialog'
import {interceptClient, type Pass} from './interceptClient'
import {interceptPatches} from './interceptPatches'

/** Puts the door in the way of this workspace's requests and patches. `tell` shows a dialog. */
export function useDoor(tell: (news: DoorNews) => void): void {
  const workspace = usePluginWorkspace()
  const store = useDocumentStore()
  const actor = useActor()

  // Not an effect: a pane asks for its operations while it first renders.
  const guardsPatches = useMemo(
    () =>
      store &&
      interceptPatches(store, (id, release, fields) => {
        const copyId = typeof release === 'string' ? getVersionId(id, release) : getDraftId(id)
        const [refusal] = workspace.locks.get(copyId)?.(fields()) ?? []
        if (refusal) tell({kind: 'refused', refusal})
        return !refusal
      }),
    [store, tell, workspace],
  )
  if (!guardsPatches) noteLack('door')

  useEffect(() => {
    const pass: Pass = async (...request) =>
      (await import('./judge')).passRequest(workspace, {actor, tell}, ...request)
    let undo: (() => void)[] | undefined = []
    const guard = (client: SanityClient): void => {
      if (!undo) return
      const {restore, isWhole} = interceptClient(client, pass)
      undo.push(restore)
      if (!isWhole) noteLack('door')
    }
    guard(workspace.client)
    import('./otherWays')
      .then(({closeOtherWays}) => closeOtherWays(workspace, guard))
      .catch((error: unknown) => {
        console.error(error)
        noteLack('door')
      })
    return () => {
      undo?.forEach((restore) => restore())
      undo = undefined
    }
  }, [actor, tell, workspace])
}

import {getDraftId, getVersionId} from '@sanity/client/csm'
import {lazy, type ReactNode, Suspense, useEffect, useMemo, useState} from 'react'
import type {LayoutProps} from 'sanity'

import type {Send} from '../../store/passDoor'
import {useDocumentStore} from '../unstable'
import {useActor} from '../workspace/useLookup'
import {usePluginWorkspace} from '../workspace/workspace'
import type {DoorNews} from './DoorDialog'
import {interceptActions} from './interceptActions'
import {interceptPatches} from './interceptPatches'

const DoorDialog = lazy(() => import('./DoorDialog'))

/** The one place where whatever publishes, drops or edits a document in Studio meets its gates. */
export function Door(props: LayoutProps): ReactNode {
  const workspace = usePluginWorkspace()
  const store = useDocumentStore()
  const actor = useActor()
  const [news, setNews] = useState<DoorNews>()

  // Not an effect: a pane asks for its operations while it first renders.
  const guardsPatches = useMemo(
    () =>
      interceptPatches(store, (id, release, fields) => {
        const copyId = typeof release === 'string' ? getVersionId(id, release) : getDraftId(id)
        const [reason] = workspace.locks.get(copyId)?.(fields()) ?? []
        if (reason) setNews({kind: 'refused', refusal: reason})
        return !reason
      }),
    [store, workspace],
  )

  useEffect(() => {
    const reopen = interceptActions(workspace.client, {
      async actions(actions, send, transactionId) {
        const {passRequest} = await import('./judge')
        const apiErrors = new Set<unknown>()
        const watched: Send = (...request) =>
          send(...request).catch((error: unknown) => {
            apiErrors.add(error)
            throw error
          })
        return passRequest(workspace, actor, actions, watched, transactionId).catch(
          (error: unknown) => {
            // What the API itself refuses, Studio reports.
            if (!apiErrors.has(error)) setNews({kind: 'refused', error})
            throw error
          },
        )
      },
      creations: async (mutations) =>
        (await import('./judge')).withoutCopiedTrails(workspace, mutations),
    })
    if (!reopen || !guardsPatches) {
      console.error('sanity-plugin-workflows cannot guard the requests of this version of Studio')
      // oxlint-disable-next-line react/set-state-in-effect -- Only trying tells whether it fits.
      setNews({kind: 'missing'})
    }
    return reopen
  }, [actor, guardsPatches, workspace])

  return (
    <>
      {props.renderDefault(props)}
      {news && (
        <Suspense>
          <DoorDialog news={news} onClose={() => setNews(undefined)} />
        </Suspense>
      )}
    </>
  )
}

import {useEffect} from 'react'
import {delay} from 'rxjs'

import {QUERY_LAG_MS} from '../../store/api/lag'
import {useAddonDataset} from '../unstable'
import {usePluginWorkspace} from './workspace'

/** Studio looks for the tasks dataset once, on load. This tells it of one that was made since. */
export function useAddonBridge(): void {
  const workspace = usePluginWorkspace()
  const {tasks} = workspace
  const {ready, client, createAddonDataset} = useAddonDataset() ?? {}
  // And the other way round, for the project's first comment.
  useEffect(() => {
    if (client) tasks.remember(workspace.client.withConfig({dataset: client.config().dataset}))
  }, [client, tasks, workspace])
  useEffect(() => {
    if (!ready || client || !createAddonDataset) return undefined
    // Studio reads its tasks once, by a query, which has to be late enough to see the first ones.
    const subscription = tasks.addon.pipe(delay(2 * QUERY_LAG_MS)).subscribe((addon) => {
      if (!addon) return
      createAddonDataset().catch((error: unknown) =>
        console.warn('Studio will show the new tasks after a reload', error),
      )
    })
    return () => subscription.unsubscribe()
  }, [client, createAddonDataset, ready, tasks])
}

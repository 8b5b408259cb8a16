import {useEffect} from 'react'

import {useAddonDataset} from '../unstable'
import {usePluginWorkspace} from './workspace'

/** Studio looks for the tasks dataset once, on load. This tells it of one that was made since. */
export function useAddonBridge(): void {
  const {tasks} = usePluginWorkspace()
  const {ready, client, createAddonDataset} = useAddonDataset()
  useEffect(() => {
    if (!ready || client) return undefined
    const subscription = tasks.addon.subscribe((addon) => {
      if (!addon) return
      createAddonDataset().catch((error: unknown) =>
        console.warn('Studio will show the new tasks after a reload', error),
      )
    })
    return () => subscription.unsubscribe()
  }, [client, createAddonDataset, ready, tasks])
}

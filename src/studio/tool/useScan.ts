import {useEffect, useState} from 'react'

import type {Progress} from '../../store/api/paging'
import type {Scanning} from '../../store/record/scan'
import {load, type Loaded} from '../workspace/feed'

/** Runs a scan of the whole site, once for each `read`. It is too much to do on every change. */
export function useScan<Value>(
  read: (scanning: Scanning) => Promise<Value>,
): [Loaded<Value>, Progress | undefined] {
  const [found, setFound] = useState<{read: unknown; loaded: Loaded<Value>}>()
  const [progress, onProgress] = useState<Progress>()
  useEffect(() => {
    const controller = new AbortController()
    const subscription = load(() => read({onProgress, signal: controller.signal})).subscribe(
      (loaded) => setFound({read, loaded}),
    )
    return () => {
      controller.abort()
      subscription.unsubscribe()
    }
  }, [read])
  return [found?.read === read ? found.loaded : {state: 'loading'}, progress]
}

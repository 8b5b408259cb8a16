import {useMemo} from 'react'
import {switchMap, timer} from 'rxjs'

import {fetchHeartbeat, type Heartbeat} from '../../store/receipts/heartbeat'
import {Feed, load, type Loaded, useFeed} from './feed'
import {usePluginWorkspace} from './workspace'

const ASK_EVERY_MS = 30_000

/** Whether a server runs. It is asked only while that `isWanted`. */
export function useHeartbeat(isWanted: boolean): Loaded<Heartbeat> {
  const {client} = usePluginWorkspace()
  const feed = useMemo(
    () =>
      new Feed(timer(0, ASK_EVERY_MS).pipe(switchMap(() => load(() => fetchHeartbeat(client)))), 0),
    [client],
  )
  return useFeed(isWanted ? feed : undefined)
}

import {useMemo, useState} from 'react'

import {nameOf} from '../../../engine/content/title'
import type {Situation} from '../../../engine/situation'
import {Feed, load, useFeed} from '../../workspace/feed'
import {useHeartbeat} from '../../workspace/useHeartbeat'
import {useLasting} from '../../workspace/useLasting'
import {usePluginWorkspace} from '../../workspace/workspace'

const USUALLY_TAKES_MS = 5000
const TAKES_AT_MOST_MS = 30_000

type Delay = {readonly cause: 'no-server' | 'late' | 'parts'; readonly parts: readonly string[]}

/** Why a draft that the server should publish is still here. Nothing while that is no surprise. */
export function usePublisherDelay(waiting: Situation | undefined): Delay | undefined {
  const isSlow = useLasting(waiting !== undefined, USUALLY_TAKES_MS)
  const isLate = useLasting(waiting !== undefined, TAKES_AT_MOST_MS)
  const {value: heartbeat} = useHeartbeat(isSlow)
  const parts = useAwaitedParts(isSlow ? waiting : undefined)
  if (heartbeat && !heartbeat.jobs.includes('publishing')) return {cause: 'no-server', parts}
  if (parts.length > 0) return {cause: 'parts', parts}
  return isLate ? {cause: 'late', parts} : undefined
}

/** Their titles, as they were when the wait began. */
function useAwaitedParts(waiting: Situation | undefined): string[] {
  const {backend} = usePluginWorkspace()
  const [page, setPage] = useState(waiting)
  if (page?.document._id !== waiting?.document._id) setPage(waiting)
  const feed = useMemo(() => {
    const loading = () => import('../../../store/parts/fetchAwaited')
    return (
      page &&
      new Feed(
        load(async () => (await loading()).fetchAwaited(backend, page)),
        0,
      )
    )
  }, [backend, page])
  return useFeed(feed).value?.map(({document}) => nameOf(document)) ?? []
}

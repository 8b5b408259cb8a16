import {useEffect, useState} from 'react'

import type {Progress} from '../../../store/paging'
import {
  type DocumentEntries,
  type RecordSearch,
  searchRecords,
} from '../../../store/record/searchRecords'
import {load, type Loaded} from '../../workspace/feed'
import {usePluginWorkspace} from '../../workspace/workspace'

/** Searches the records once for each search. It is too much to do on every change. */
export function useRecords(
  search: RecordSearch | undefined,
): [Loaded<DocumentEntries[]>, Progress | undefined] {
  const {client} = usePluginWorkspace()
  const [found, setFound] = useState<{search: RecordSearch; loaded: Loaded<DocumentEntries[]>}>()
  const [progress, onProgress] = useState<Progress>()
  useEffect(() => {
    if (!search) return undefined
    const controller = new AbortController()
    const subscription = load(() =>
      searchRecords(client, search, {onProgress, signal: controller.signal}),
    ).subscribe((loaded) => setFound({search, loaded}))
    return () => {
      controller.abort()
      subscription.unsubscribe()
    }
  }, [client, search])
  return [found && found.search === search ? found.loaded : {state: 'loading'}, progress]
}

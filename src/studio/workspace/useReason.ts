import {getPublishedId} from '@sanity/client/csm'
import {useMemo} from 'react'

import type {TrailEntry} from '../../engine/trail/entry'
import {Feed, load, type Loaded, useFeed} from './feed'
import {usePluginWorkspace} from './workspace'

/** By entry. A reason never changes, and many parts of a screen may ask for one. */
const reasons = new Map<string, Feed<string | undefined>>()

/** An entry's reason, read from the record if that is where it is kept. */
export function useReason(
  documentId: string,
  entry: TrailEntry | undefined,
): Loaded<string | undefined> {
  const {client} = usePluginWorkspace()
  const key = entry?.recorded ? entry._key : undefined
  const feed = useMemo(() => {
    if (key === undefined) return undefined
    const name = `${client.config().dataset} ${getPublishedId(documentId)} ${key}`
    const read = async (): Promise<string | undefined> => {
      const {fetchEntry} = await import('../../store/record/fetchRecord')
      return (await fetchEntry(client, documentId, key))?.reason
    }
    if (!reasons.has(name)) reasons.set(name, new Feed(load(read)))
    return reasons.get(name)
  }, [client, documentId, key])
  const loaded = useFeed(feed)
  return feed ? loaded : {state: 'ready', value: entry?.reason}
}

import {getDraftId, getPublishedId, isPublishedId} from '@sanity/client/csm'
import {useEffect, useMemo, useState} from 'react'
import {type Observable, of, switchMap} from 'rxjs'

import type {Workflow} from '../../engine/definition/workflow'
import type {Subject} from '../../engine/situation'
import {fetchLatestEntries, fetchWorkflowRecord} from '../../store/record/fetchRecord'
import {eventsIn, fetchPast, type Past} from '../../store/record/pastEvents'
import {inOrder, type RecordEntry, recordIdOf} from '../../store/record/record'
import {changesTo} from '../workspace/changesTo'
import {load, type Loaded} from '../workspace/feed'
import {documentTypeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {numbered} from './rounds'

/** What is known to have happened to a document, as far back as was asked for. */
export interface Story {
  readonly entries: readonly RecordEntry[]
  readonly hasOlder: boolean
  readonly fetchAll: () => Promise<RecordEntry[]>
  /** The ids of the versions that the record knows of, joined by commas. */
  readonly versions: string
  /** What could not be read. */
  readonly record: Loaded<unknown>
  readonly history: Loaded<unknown>
}

/**
 * The record's last `count` entries, with what it lacks from the trails at hand and from Sanity's history. Those are read
 * again when a command, a publish or a discard shows in the copies, and not for a keystroke.
 */
export function useStory(
  documentId: string,
  documentType: string,
  subject: Subject | undefined,
  workflow: Workflow | undefined,
  count: number,
): Story {
  const workspace = usePluginWorkspace()
  const id = getPublishedId(documentId)
  const {document, live} = subject ?? {}
  const [copyId, statuses, liveStatuses] = [document?._id ?? id, document?.statuses, live?.statuses]
  const isEditedLive = documentTypeOf(workspace, documentType)?.liveEdit === true

  const record = useLatest(
    useMemo(() => {
      const listened = {query: '*[_id == $id]', params: {id: recordIdOf(id)}}
      return changesTo(() => workspace.client, listened, {tag: 'workflows.record'}).pipe(
        switchMap(() => load(() => fetchLatestEntries(workspace.client, id, count))),
      )
    }, [count, id, workspace]),
  )
  const versions = [
    ...new Set(record.value?.entries.flatMap(({release, copy}) => (release && copy) || [])),
  ].join()
  const moment = isEditedLive ? '' : live?._rev
  const past = useLatest(
    useMemo(() => {
      const read = (): Promise<Past> => fetchPast(workspace.client, copyId, versions.split(','))
      return of(moment).pipe(switchMap(() => load(read)))
    }, [copyId, moment, versions, workspace]),
  )
  const [settled, ignoreFields] = [isEditedLive ? undefined : live, workflow?.ignoreFields]
  const events = useMemo(
    () =>
      past.value
        ? eventsIn(past.value, {live: settled, hasDraft: !isPublishedId(copyId), ignoreFields})
        : [],
    [copyId, ignoreFields, past.value, settled],
  )

  const beside = useMemo(
    () => [
      ...numbered(workflow, {_id: getDraftId(id), statuses: liveStatuses}),
      ...numbered(workflow, {_id: copyId, statuses}),
      ...events,
    ],
    [copyId, events, id, liveStatuses, statuses, workflow],
  )
  const entries = useMemo(() => {
    const {entries: recorded = [], hasOlder} = record.value ?? {}
    const first = recorded.find(({late}) => !late) ?? recorded[0]
    const from = hasOlder ? Date.parse(first?.completedAt ?? '') : Number.NaN
    const recent = beside.filter(({completedAt}) => !(Date.parse(completedAt) < from))
    return inOrder(withoutRepeats([...recorded, ...recent]))
  }, [beside, record.value])
  const fetchAll = async (): Promise<RecordEntry[]> => {
    const recorded = await fetchWorkflowRecord({client: workspace.client, documentId: id})
    return inOrder(withoutRepeats([...recorded, ...beside]))
  }
  return {
    entries,
    hasOlder: record.value?.hasOlder === true,
    fetchAll,
    versions,
    record,
    history: past,
  }
}

/** The first of each is kept, with the round that a trail can tell for an entry that has none. */
function withoutRepeats(entries: readonly RecordEntry[]): RecordEntry[] {
  const byKey = new Map<string, RecordEntry>()
  for (const entry of entries) {
    // Imported entries may share a key.
    const key = entry.event ? entry._key : `${entry._key} ${entry.completedAt} ${entry.statusSlug}`
    const first = byKey.get(key) ?? entry
    byKey.set(key, {
      ...first,
      round: first.round ?? entry.round,
      fromLabel: first.fromLabel ?? entry.fromLabel,
    })
  }
  return [...byKey.values()]
}

/** The last answer stays while the next one loads. */
function useLatest<Value>(source: Observable<Loaded<Value>>): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value>>({state: 'loading'})
  useEffect(() => {
    const subscription = source.subscribe(setLoaded)
    return () => subscription.unsubscribe()
  }, [source])
  return loaded
}

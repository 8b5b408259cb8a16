import {useEffect, useMemo, useState} from 'react'
import {
  delay,
  EMPTY,
  merge,
  type Observable,
  ReplaySubject,
  share,
  Subject,
  switchMap,
  tap,
  throttle,
  timer,
} from 'rxjs'

import {usePerspective} from '../unstable'
import {changesTo} from '../workspace/changesTo'
import {load, type Loaded, useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'

/** Every saved keystroke of every editor is a change, so refetches keep this far apart. */
const REST_MS = 400

/** One listener for some types' documents, and one for their tasks where there can be any. */
export function useChanges(
  documentTypes: readonly string[],
  hearsTasks: boolean,
): Observable<unknown> {
  const workspace = usePluginWorkspace()
  const hasTasks = useFeed(hearsTasks ? workspace.tasks.enabled : undefined).value
  const typeList = [...new Set(documentTypes)].join()

  const content = useMemo(() => {
    const listened = {query: '*[_type in $types]', params: {types: typeList.split(',')}}
    return kept(
      changesTo(() => workspace.client, listened, {
        tag: 'workflows.tool',
        includeAllVersions: true,
      }),
    )
  }, [typeList, workspace])
  const tasks = useMemo(() => {
    const listened = {query: '*[_type == "tasks.task"]', params: {}}
    return kept(
      workspace.tasks.addon.pipe(
        switchMap((addon) =>
          addon ? changesTo(() => addon, listened, {tag: 'workflows.tool'}) : EMPTY,
        ),
      ),
    )
  }, [workspace])
  return useMemo(() => (hasTasks ? merge(content, tasks) : content), [content, hasTasks, tasks])
}

/** Stays open from one query to the next, and has each of them begin at once. */
function kept(changes: Observable<unknown>): Observable<unknown> {
  return changes.pipe(
    share({connector: () => new ReplaySubject(1), resetOnRefCountZero: () => timer(1000)}),
  )
}

/** Fetches again after each change, one request at a time. The last answer stays in the meantime. */
export function useWatchedQuery<Value>(
  changes: Observable<unknown>,
  fetch: () => Promise<Value>,
): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value>>({state: 'loading'})
  useEffect(() => {
    const answered = new Subject<void>()
    const subscription = changes
      .pipe(
        throttle(() => answered.pipe(delay(REST_MS)), {leading: true, trailing: true}),
        switchMap(() => load(fetch)),
        tap(() => answered.next()),
      )
      .subscribe((next) =>
        setLoaded((last) => (next.state === 'failed' ? {...next, value: last.value} : next)),
      )
    return () => subscription.unsubscribe()
  }, [changes, fetch])
  return loaded
}

/** The perspective that is chosen in Studio's navbar: releases and `drafts`, or none for Published. */
export function useBundles(): string[] {
  const stack = usePerspective()?.perspectiveStack.join() ?? 'drafts'
  return useMemo(() => stack.split(',').filter((name) => name && name !== 'published'), [stack])
}

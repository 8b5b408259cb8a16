import {useCallback, useMemo} from 'react'

import {RECORD_TYPE} from '../../../store/record/record'
import {useActiveReleases} from '../../unstable'
import type {Loaded} from '../../workspace/feed'
import {usePluginWorkspace} from '../../workspace/workspace'
import type {Window} from '../board/fetchBoard'
import {useChanges, useWatchedQuery} from '../useWatchedQuery'
import {type CalendarDay, fetchCalendar} from './fetchCalendar'
import type {CalendarQuery} from './fetchMarks'
import {releasesOn} from './releases'

/** Each of its parts has to keep its identity from one render to the next. */
export type Scope = Pick<CalendarQuery, 'definitions' | 'workflows' | 'days'>

/** What is on some days, kept up to date. Studio already follows the releases. */
export function useCalendar(
  {definitions, workflows, days}: Scope,
  [start, end]: Window,
): Loaded<CalendarDay[]> {
  const workspace = usePluginWorkspace()
  const active = useActiveReleases().data
  const releases = useMemo(() => releasesOn(days, active), [active, days])
  const fetch = useCallback(
    () => fetchCalendar({workspace, definitions, workflows, days, releases}, [start, end]),
    [days, definitions, end, releases, start, workflows, workspace],
  )
  // "Still correct" is written only to the record.
  const watched = workflows.flatMap(({types, reviewEveryDays}) =>
    reviewEveryDays === undefined ? types : [...types, RECORD_TYPE],
  )
  return useWatchedQuery(useChanges(watched, false), fetch)
}

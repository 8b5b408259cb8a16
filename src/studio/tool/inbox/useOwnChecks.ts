import {useCallback, useMemo} from 'react'
import {of} from 'rxjs'

import {typesOf} from '../../../engine/definition/vocabulary'
import {checksLivePages, type Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {type Check, fetchOwnChecks} from '../../../store/checks/fetchChecks'
import {IS_DRAFT, IS_VERSION} from '../../../store/documents/placement'
import {readAbsences, withAbsences} from '../../../store/people/absences'
import {RECORD_TYPE} from '../../../store/record/record'
import {changesTo} from '../../workspace/changesTo'
import type {Loaded} from '../../workspace/feed'
import {useActor} from '../../workspace/useActor'
import {useStoredAbsences} from '../../workspace/useStoredAbsences'
import {usePluginWorkspace} from '../../workspace/workspace'
import {useWatchedQuery} from '../useWatchedQuery'

export interface OwnChecks {
  /** The oldest few of each workflow, oldest first. */
  readonly checks: readonly Check[]
  readonly total: number
  /** So many are due that not all were counted. */
  readonly hasMore: boolean
}

/** Drafts are left out, so that nobody's typing has the pages looked for again. */
const CHECKED = `*[_type == $record || (_type in $types && !(${IS_DRAFT}) && !(${IS_VERSION}))]`

/** The live pages that this person is asked to check. Where no workflow has checks, it makes no request. */
export function useOwnChecks(
  definitions: Definitions,
  workflows: readonly Workflow[],
): Loaded<OwnChecks> {
  const workspace = usePluginWorkspace()
  const userId = useActor().id
  const absences = useStoredAbsences()
  const checked = useMemo(() => workflows.filter(checksLivePages), [workflows])
  const changes = useMemo(() => {
    if (checked.length === 0) return of(undefined)
    const params = {record: RECORD_TYPE, types: typesOf(checked)}
    return changesTo(() => workspace.client, {query: CHECKED, params}, {tag: 'workflows.checks'})
  }, [checked, workspace])
  const fetch = useCallback(async () => {
    const members = checked.length > 0 ? await workspace.people.value() : []
    const people = withAbsences(members, readAbsences(absences))
    const found = await Promise.all(
      checked.map((one) => fetchOwnChecks(workspace.client, definitions, one, userId, people)),
    )
    return {
      checks: found.flatMap(({checks}) => checks).sort((a, b) => a.dueAt - b.dueAt),
      total: found.reduce((sum, {total}) => sum + total, 0),
      hasMore: found.some(({hasMore}) => hasMore),
    }
  }, [absences, checked, definitions, userId, workspace])
  return useWatchedQuery(changes, fetch)
}

import {useCallback, useMemo, useState} from 'react'

import type {Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import type {Loaded} from '../../workspace/feed'
import {usePluginWorkspace} from '../../workspace/workspace'
import type {Filters} from '../useToolState'
import {useBundles, useChanges, useWatchedQuery} from '../useWatchedQuery'
import {type BoardQuery, type Column, fetchBoard, PUBLISHED, type Window} from './fetchBoard'

export const PAGE = 10
const FIRST_PAGE: Window = [0, PAGE]
export const NO_CARDS: Window = [0, 0]

export interface BoardProps {
  definitions: Definitions
  workflow: Workflow
  filters: Filters
}

interface BoardState {
  readonly query: BoardQuery
  readonly columns: Loaded<Column[]>
  /** A column says which of its cards are in view, and the board keeps those loaded. */
  readonly show: (key: string, window: Window) => void
}

export function useBoard({definitions, workflow, filters}: BoardProps): BoardState {
  const workspace = usePluginWorkspace()
  const bundles = useBundles()
  const {assignee, overdue, search, type} = filters
  const query = useMemo(
    () => ({workspace, definitions, workflow, bundles, filters: {assignee, overdue, search, type}}),
    [assignee, bundles, definitions, overdue, search, type, workflow, workspace],
  )

  const [windows, setWindows] = useState<ReadonlyMap<string, Window>>(new Map())
  const show = useCallback(
    (key: string, window: Window) =>
      setWindows((known) => {
        const current = known.get(key) ?? initialWindow(workflow, key)
        return current.join() === window.join() ? known : new Map(known).set(key, window)
      }),
    [workflow],
  )
  const fetch = useCallback(
    () => fetchBoard(query, (key) => windows.get(key) ?? initialWindow(query.workflow, key)),
    [query, windows],
  )
  const changes = useChanges(
    workflow.types,
    workflow.stages.some(({tasks}) => tasks.length > 0),
  )
  return {query, columns: useWatchedQuery(changes, fetch), show}
}

function initialWindow({offRamps}: Workflow, key: string): Window {
  return key === PUBLISHED || offRamps.some((place) => place.key === key) ? NO_CARDS : FIRST_PAGE
}

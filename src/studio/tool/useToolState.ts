import {useRouter} from 'sanity/router'

import type {Days} from './Period'

export const VIEWS = ['board', 'inbox', 'calendar', 'insights', 'audit'] as const

export interface Filters {
  readonly assignee?: string
  readonly overdue?: string
  readonly search?: string
  /** One of the workflow's document types. */
  readonly type?: string
}

export interface ToolState extends Filters, Days {
  /** What the Audit view searches for. `of` is a workflow, where none means all. */
  readonly person?: string
  readonly event?: string
  readonly of?: string
  /** The calendar shows the month or the week of this day, for the workflow `of`. */
  readonly day?: string
  readonly span?: string
  readonly view: (typeof VIEWS)[number]
  readonly workflow?: string
}

/** The tool's view and filters. They live in the URL, so a view can be bookmarked and shared. */
export function useToolState(): [ToolState, (change: Partial<ToolState>) => void] {
  const router = useRouter()
  const view = VIEWS.find((name) => name === router.state.view) ?? 'board'
  const state: ToolState = {...Object.fromEntries(router.state._searchParams ?? []), view}

  const update = (change: Partial<ToolState>): void => {
    const {view: next, ...params} = {...state, ...change}
    const _searchParams = Object.entries(params).flatMap(([name, value]): [string, string][] =>
      value ? [[name, value]] : [],
    )
    router.navigate({view: next, _searchParams}, {replace: 'search' in change})
  }
  return [state, update]
}

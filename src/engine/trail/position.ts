import {findPlace, type Place, placesOf, type Workflow} from '../definition/workflow'
import type {Trail} from './trail'

/** Where a document is. */
export type Position =
  /** Nothing is recorded for this workflow yet, which reads as its first stage. */
  | {readonly state: 'unstarted'; readonly place: Place}
  | {readonly state: 'placed'; readonly place: Place}
  /** Its stage is gone, or its `status` cannot be believed. */
  | {readonly state: 'stranded'; readonly place?: undefined; readonly slug: string}

export function positionOf(workflow: Workflow, status: unknown, trail: Trail): Position {
  const last = trail.entries.at(-1)
  const elsewhere = (last?.workflowId ?? workflow.id) !== workflow.id
  if (status === undefined || status === null || status === '' || trail.copied || elsewhere) {
    return {state: 'unstarted', place: workflow.stages[0]}
  }
  if (typeof status !== 'string') return {state: 'stranded', slug: JSON.stringify(status)}

  const claimed = findPlace(workflow, status)
  const recorded = last?.event ? locate(workflow, last.statusSlug, last.stageKey) : claimed
  // `status` and the trail are written together. If they differ, someone set `status` by hand.
  const place = last?.statusSlug === status ? recorded : leastAdvanced(claimed, recorded)
  return place ? {state: 'placed', place} : {state: 'stranded', slug: status}
}

/** The place that an entry names: by its slug, or by its key when the slug was renamed. */
export function locate(workflow: Workflow, slug: string, key?: string): Place | undefined {
  const bySlug = findPlace(workflow, slug)
  if (key === undefined || bySlug?.key === key) return bySlug
  const byKey = placesOf(workflow).find((place) => place.key === key)
  return bySlug && byKey ? leastAdvanced(bySlug, byKey) : (bySlug ?? byKey)
}

/** When two records disagree, only the one that opens fewer gates is believed. */
function leastAdvanced(a: Place | undefined, b: Place | undefined): Place | undefined {
  if (a === b) return a
  if (a?.kind !== 'stage' || b?.kind !== 'stage') return undefined
  return a.index < b.index ? a : b
}

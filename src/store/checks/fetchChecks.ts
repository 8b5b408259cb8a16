import type {SanityClient} from '@sanity/client'

import {type ContentDocument, SIGNED_OFF_FIELD} from '../../engine/content/document'
import {TITLE_FIELDS, nameOf} from '../../engine/content/title'
import type {Actor} from '../../engine/definition/roles'
import {checksLivePages, type Workflow} from '../../engine/definition/workflow'
import {isRecord} from '../../engine/json'
import type {Definitions} from '../../engine/lookUp'
import {ownersOf} from '../../engine/questions/owners'
import {DAY_MS} from '../../engine/time/days'
import {retrying} from '../api/failure'
import {documentAt, placementOf} from '../documents/placement'
import {IS_RECORD, RECORD_TYPE, recordIdOf, strayIdOf} from '../record/record'

// A live page comes up for review `reviewEveryDays` after it was last checked: by its sign-off, or by
// an owner's `stillCorrect`, which only its record knows of. A page with neither counts from its last
// change. All three times are stored attributes, so indexes find what is due.

/** A live page, and when it has to be looked at again. */
export interface Check {
  readonly id: string
  readonly type: string
  readonly title: string
  readonly checkedAt: number
  readonly dueAt: number
  /** Its title and its assignments. */
  readonly document: ContentDocument
  /** The same of its draft, if it has one. */
  readonly draft?: ContentDocument
  /** Someone has lately worked on a draft of it, so nobody need be asked. */
  readonly isBeingEdited: boolean
}

export interface Checks {
  /** Oldest first. */
  readonly checks: readonly Check[]
  readonly total: number
}

/** How many pages one person is asked about at a time. */
export const FEW = 5
const MOST = 10_000
const EDITED_WITHIN_MS = 14 * DAY_MS
/** An entry has the time of its author's clock, and the write that of Sanity's. */
const SAME_WRITE_MS = 60_000
const READ = {perspective: 'raw', tag: 'workflows.checks'} as const

/** A time that is later than the page's last change is made up. */
const SINCE = `select(${SIGNED_OFF_FIELD} < _updatedAt => ${SIGNED_OFF_FIELD}, _updatedAt)`
const IS_OLD = `(_updatedAt < $before || ${SIGNED_OFF_FIELD} < $before)`
const CONFIRMED = `${IS_RECORD} && documentType in $types && checkedAt <= $tomorrow`
const DRAFT = documentAt('"drafts." + _id')
const ASSIGNMENTS = '"assignments": assignments[]{assignmentType, userId}'
const FIELDS = `_id, _type, _rev, ${TITLE_FIELDS}, ${ASSIGNMENTS},
  "_draft": ${DRAFT}{_updatedAt, ${ASSIGNMENTS}, "last": statuses[-1]{event, completedAt}}`

interface Range {
  readonly from?: number
  /** Not included. */
  readonly to: number
  readonly limit?: number
  /** Only the pages to which one of these people is assigned. */
  readonly assignees?: readonly string[]
}

/**
 * An expression for the pages that fall due in a range of time, each with `_id` and `_since`: in `again`
 * those that were found still correct before, and in `first` the rest.
 */
export function checksQuery(
  definitions: Definitions,
  workflow: Workflow,
  {from, to, assignees}: Range,
): {due: string; params: Readonly<Record<string, unknown>>} {
  const every = (workflow.reviewEveryDays ?? 0) * DAY_MS
  const {archive, params} = placementOf(definitions, workflow)
  const isAssigned = `count(coalesce(${DRAFT}assignments, assignments)[userId in $assignees]) > 0`
  const isWanted = `${archive} && ${IS_OLD}${assignees ? ` && ${isAssigned}` : ''}`
  return {
    due: `{
    "confirmed": *[${CONFIRMED}].documentId,
    "again": *[${CONFIRMED} && checkedAt < $before]{checkedAt, "page": ${documentAt('documentId')}{
      ${isWanted} => {${FIELDS}, "_since": ${SINCE}}
    }}[defined(page._id)]{...page, checkedAt > page._since => {"_since": checkedAt}}[_since >= $after]
  }{again, "first": *[${isWanted} && ${SINCE} >= $after && !(_id in ^.confirmed)]{_id, "_since": ${SINCE}}}`,
    params: {
      ...params,
      ...(assignees && {assignees}),
      record: RECORD_TYPE,
      after: from === undefined ? '' : timeOf(from - every),
      before: timeOf(to - every),
      tomorrow: timeOf(Date.now() + DAY_MS),
    },
  }
}

/** The pages that fall due in a range of time. */
export async function fetchChecks(
  client: SanityClient,
  definitions: Definitions,
  workflow: Workflow,
  range: Range,
): Promise<Checks> {
  if (!checksLivePages(workflow)) return {checks: [], total: 0}
  const {limit = MOST} = range
  const every = (workflow.reviewEveryDays ?? 0) * DAY_MS
  const {due, params} = checksQuery(definitions, workflow, range)
  const oldest = `| order(_since, _id)[0...${limit}]`
  const query = `${due}{
    "total": count(again) + count(first),
    "again": again ${oldest},
    "first": first ${oldest}{_since, ...${documentAt('_id')}{${FIELDS}}}
  }`
  const found = await retrying(() =>
    client.fetch<{total: number} & Record<'again' | 'first', ContentDocument[]>>(
      query,
      params,
      READ,
    ),
  )
  const checks = [...found.again, ...found.first].map((document): Check => {
    const checkedAt = Date.parse(String(document._since))
    const draft = isRecord(document._draft) ? {...document, ...document._draft} : undefined
    return {
      id: document._id,
      type: document._type,
      title: nameOf(document),
      checkedAt,
      dueAt: checkedAt + every,
      document,
      draft,
      isBeingEdited: draft !== undefined && isBeingEdited(draft),
    }
  })
  return {checks: checks.sort((a, b) => a.dueAt - b.dueAt).slice(0, limit), total: found.total}
}

/** An assignment or a deadline makes a draft too, and is no work on the page. */
function isBeingEdited({_updatedAt, last}: ContentDocument): boolean {
  const changedAt = Date.parse(String(_updatedAt))
  const isOnlyPlanned =
    isRecord(last) &&
    (last.event === 'assign' || last.event === 'setDeadline') &&
    changedAt - Date.parse(String(last.completedAt)) < SAME_WRITE_MS
  return !isOnlyPlanned && changedAt > Date.now() - EDITED_WITHIN_MS
}

/** Enough of the oldest to hold a few of any one person's. */
const LOOKED_AT = 200

/** The oldest few that are due, and that one person is asked about. `total` counts only among the oldest 200, and `hasMore` says that there are others. */
export async function fetchOwnChecks(
  client: SanityClient,
  definitions: Definitions,
  workflow: Workflow,
  userId: string,
  people: readonly Actor[],
): Promise<Checks & {readonly hasMore: boolean}> {
  const range = {to: Date.now(), limit: LOOKED_AT}
  const assignees = [userId, ...people.filter(({away}) => away).map(({id}) => id)]
  const lists = await Promise.all(
    [range, {...range, assignees}].map((one) => fetchChecks(client, definitions, workflow, one)),
  )
  const own = [...new Map(lists.flatMap(({checks}) => checks).map((one) => [one.id, one])).values()]
    .filter(
      (one) =>
        !one.isBeingEdited && ownersOf(workflow, one.document, people, one.draft).includes(userId),
    )
    .sort((a, b) => a.dueAt - b.dueAt)
  const hasMore = lists.some(({total}) => total > LOOKED_AT)
  return {checks: own.slice(0, FEW), total: own.length, hasMore}
}

export async function fetchOverdueShare(
  client: SanityClient,
  definitions: Definitions,
  workflow: Workflow,
): Promise<{overdue: number; live: number}> {
  const {archive, params} = placementOf(definitions, workflow)
  const [{total}, live] = await Promise.all([
    fetchChecks(client, definitions, workflow, {to: Date.now(), limit: 0}),
    retrying(() => client.fetch<number>(`count(*[${archive}])`, params, READ)),
  ])
  return {overdue: total, live}
}

/** When one live page was last checked. */
export async function fetchLastChecked(
  client: SanityClient,
  live: ContentDocument,
): Promise<number> {
  const confirmed = await client.fetch<unknown[]>(
    '*[_id in $ids && checkedAt <= $tomorrow].checkedAt',
    {ids: [recordIdOf(live._id), strayIdOf(live._id)], tomorrow: timeOf(Date.now() + DAY_MS)},
    READ,
  )
  const read = (time: unknown): number => Date.parse(String(time))
  const own = Math.min(read(live[SIGNED_OFF_FIELD]) || Infinity, read(live._updatedAt))
  return Math.max(own, ...confirmed.map((time) => read(time) || 0))
}

function timeOf(ms: number): string {
  return new Date(ms).toISOString()
}

import {checksLivePages, type Workflow} from '../../../engine/definition/workflow'
import type {Definitions} from '../../../engine/lookUp'
import {addDays, type Day, DAY_MS} from '../../../engine/time/days'
import {overdueBefore, urgencyOf} from '../../../engine/time/workingDays'
import {checksQuery} from '../../../store/checks/fetchChecks'
import {
  DEADLINE,
  IS_NO_LOOKALIKE,
  IS_VERSION,
  type Placement,
  placementOf,
} from '../../../store/documents/placement'
import type {PluginWorkspace} from '../../workspace/workspace'
import {WAITING_SINCE} from '../card'
import {type DatedRelease, hasOwnEntry} from './releases'
import {startOf} from './span'

/** Why a document is on a day, in the order in which a day lists them. */
export const KINDS = ['deadline', 'publish', 'unpublish', 'stage', 'check'] as const
export type Kind = (typeof KINDS)[number]

/** The least that puts a document on a day. Its card is fetched only if it is shown. */
export interface Mark {
  readonly copyId: string
  readonly kind: Kind
  /** It is scheduled or nearly due, and in no stage that can publish. */
  readonly warns: boolean
}

export interface Tally {
  readonly count: number
  readonly warnings: number
}

export interface Marks {
  /** In the order of the query's days. */
  readonly days: readonly (Tally & {readonly first: readonly Mark[]})[]
  /** In the order of those of the query's releases that have an entry of their own. */
  readonly releases: readonly Tally[]
}

export interface CalendarQuery {
  readonly workspace: PluginWorkspace
  readonly definitions: Definitions
  readonly workflows: readonly Workflow[]
  /** One after the other, with no gap. */
  readonly days: readonly Day[]
  readonly releases: readonly DatedRelease[]
}

/** GROQ for an array of marks, each with its `day`, and the parameters that it adds. */
interface Source {
  readonly marks: string
  readonly params?: Readonly<Record<string, unknown>>
}

export const OPTIONS = {perspective: 'raw', tag: 'workflows.calendar'} as const

const RELEASE = 'string::split(_id, ".")[1]'
const RANK = `select(${KINDS.map((kind, at) => `kind == "${kind}" => ${at}`).join()})`

/** `fetchMarks`'s order, for putting the marks of several workflows together. */
export function byImportance(a: Mark, b: Mark): number {
  return (
    Number(b.warns) - Number(a.warns) ||
    KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
    (a.copyId < b.copyId ? -1 : 1)
  )
}

/** Counts each day's marks, and lists the first `limit`. The answer is no larger for a busier day. */
export async function fetchMarks(
  query: CalendarQuery,
  workflow: Workflow,
  limit: number,
): Promise<Marks> {
  const {workspace, definitions, days} = query
  const releases = query.releases.filter(hasOwnEntry)
  const placement = placementOf(definitions, workflow, 'all')
  const sources = [deadlines, versions, stageLimits, checks].flatMap(
    (source) => source(query, workflow, placement) ?? [],
  )
  const tally = '"count": count(marks), "warnings": count(marks[warns])'
  const first = `(marks | order(warns desc, ${RANK} asc, copyId asc))[0...${limit}]{copyId, kind, warns}`
  const each = (list: readonly unknown[], filter: (at: number) => string): string =>
    `[${list.map((_, at) => `{"marks": all[${filter(at)}]}`).join()}]`
  return workspace.client.fetch(
    `{"all": [${sources.map(({marks}) => `...${marks}`).join()}]}{
      "days": ${each(days, (at) => `day == $days[${at}]`)}{${tally}, "first": ${first}},
      "releases": ${each(releases, (at) => `release == $releases[${at}]`)}{${tally}}
    }`,
    Object.assign(
      {days, releases: namesOf(releases)},
      ...sources.map(({params}) => params),
      placement.params,
    ),
    OPTIONS,
  )
}

function deadlines({days}: CalendarQuery, workflow: Workflow, {work, placeKey}: Placement): Source {
  return {
    marks: `(${work}[${DEADLINE} in $days]{
      "copyId": _originalId, "kind": "deadline", "day": ${DEADLINE},
      "warns": ${DEADLINE} in $urgentDays && !(${placeKey} in $publishable)
    })`,
    params: {urgentDays: days.filter((day) => urgencyOf(workflow, day, Date.now()) !== 'later')},
  }
}

function versions(
  {days, releases}: CalendarQuery,
  _: Workflow,
  {follows, placeKey}: Placement,
): Source | undefined {
  if (releases.length === 0) return undefined
  const byDay = days.map((_day, at) => `${RELEASE} in $releasesOn[${at}] => $days[${at}]`)
  return {
    marks: `(*[_type in $types && ${IS_VERSION} && ${IS_NO_LOOKALIKE} && ${RELEASE} in $dated && ${follows}]{
      "copyId": _id, "release": ${RELEASE}, "day": select(${byDay.join()}),
      "kind": select(_system.delete == true => "unpublish", "publish"),
      "warns": _system.delete != true && !(${placeKey} in $publishable)
    })`,
    params: {
      dated: namesOf(releases),
      releasesOn: days.map((day) => namesOf(releases.filter((one) => one.day === day))),
    },
  }
}

/** The days on which documents have been in their stages for as long as those allow. */
function stageLimits(
  {days}: CalendarQuery,
  workflow: Workflow,
  {work, placeKey}: Placement,
): Source | undefined {
  const timed = workflow.stages.flatMap(({index, dueInDays}) =>
    dueInDays === undefined ? [] : {index, dueInDays},
  )
  if (timed.length === 0) return undefined
  const byStage = timed.map(
    ({index}, at) => `place == $keys[${index}] => ${dayBetween(days, `$arrivals[${at}]`)}`,
  )
  return {
    marks: `(${work}{"copyId": _originalId, "place": ${placeKey}, "time": dateTime(${WAITING_SINCE})}
      {copyId, "kind": "stage", "warns": false, "day": select(${byStage.join()})})[defined(day)]`,
    params: {
      arrivals: timed.map(({dueInDays}) =>
        midnightsOf(days).map((midnight) => arrivalDueAt(workflow, midnight, dueInDays)),
      ),
    },
  }
}

/** Each takes a search through a time zone, and is asked for again after every change. */
const arrivals = new WeakMap<Workflow, Map<string, string>>()

/** What arrived before this is due by that midnight, which counts as the end of the day before. */
function arrivalDueAt(workflow: Workflow, midnight: number, dueInDays: number): string {
  const known = arrivals.get(workflow) ?? new Map<string, string>()
  const key = `${midnight} ${dueInDays}`
  const arrival =
    known.get(key) ??
    new Date(overdueBefore(workflow.workingDays, midnight + 1, dueInDays)).toISOString()
  arrivals.set(workflow, known.set(key, arrival))
  return arrival
}

function checks({definitions, days}: CalendarQuery, workflow: Workflow): Source | undefined {
  if (!checksLivePages(workflow)) return undefined
  const midnights = midnightsOf(days)
  const every = (workflow.reviewEveryDays ?? 0) * DAY_MS
  const range = {from: Math.min(...midnights), to: Math.max(...midnights)}
  const {due, params} = checksQuery(definitions, workflow, range)
  return {
    marks: `(${due}{"pages": again + first}.pages[]{"copyId": _id, "time": dateTime(_since)}
      {copyId, "kind": "check", "warns": false, "day": ${dayBetween(days, '$checked')}})`,
    params: {...params, checked: midnights.map((time) => new Date(time - every).toISOString())},
  }
}

function namesOf(releases: readonly DatedRelease[]): string[] {
  return releases.map(({name}) => name)
}

/** When each day begins, and when the last one ends. */
function midnightsOf(days: readonly Day[]): number[] {
  return [...days, ...days.slice(-1).map((last) => addDays(last, 1))].map(startOf)
}

/** An expression for the day that `time` falls on, where `bounds` has a time for each midnight. */
function dayBetween(days: readonly Day[], bounds: string): string {
  const isBefore = (at: number): string => `time < dateTime(${bounds}[${at}])`
  const cases = days.map((_, at) => `${isBefore(at + 1)} => $days[${at}]`)
  return `select(${isBefore(0)} || !(${isBefore(days.length)}) => null, ${cases.join()})`
}

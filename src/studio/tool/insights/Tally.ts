import {type Place, placesOf, type Stage, type Workflow} from '../../../engine/definition/workflow'
import {DAY_MS} from '../../../engine/time/days'
import {isArrival, type TrailEntry} from '../../../engine/trail/entry'
import {locate} from '../../../engine/trail/position'
import {roundsOf, saysNewRound} from '../../../engine/trail/replay'
import {isTrailEntry, type RecordEntry} from '../../../store/record/record'
import {timesToPublish} from '../../../store/record/story'
import type {Card} from '../card'

const WEEKS = 12
const STUCK = 8

export interface Measures {
  readonly perPlace: readonly {readonly place: Place; readonly count: number}[]
  /** Over the visits that have ended. A stage that nobody has left yet has no times. */
  readonly stages: readonly {
    readonly stage: Stage
    readonly median?: number
    readonly p90?: number
    /** The share of those visits that ended in a step back. */
    readonly sentBack?: number
  }[]
  /** Sign-offs, with those that skipped the review, by the Monday of their week. */
  readonly weeks: readonly {readonly start: Date; readonly count: number}[]
  /** The rounds that left the first stage, and how many of those were ever sent back. */
  readonly submissions: {readonly count: number; readonly sentBack: number}
  readonly bypasses: number
  /** From a round's first submission until it was published, which only a record knows. */
  readonly published: {readonly count: number; readonly median?: number; readonly p90?: number}
  readonly stuck: readonly Card[]
}

/** A stay in a stage, and the entry that ended it. */
interface Departure {
  readonly from: Stage
  readonly to: Place | undefined
  readonly entry: TrailEntry
  readonly ms: number
}

/** Adds up a workflow's documents one at a time. Of each visit it keeps one number, for the percentiles. */
export class Tally {
  private readonly visits = new Map<Stage, {times: number[]; ended: number; sentBack: number}>()
  private readonly signOffs = new Map<number, number>()
  private readonly perPlace = new Map<Place | undefined, number>()
  private readonly submissions = {count: 0, sentBack: 0}
  private readonly toPublish: number[] = []
  private bypasses = 0
  private stuck: Card[] = []

  constructor(
    private readonly workflow: Workflow,
    private readonly now: Date,
  ) {}

  /** What has happened to one document, oldest first. */
  addPast(entries: readonly RecordEntry[]): void {
    for (const ms of timesToPublish(entries)) this.toPublish.push(ms)
    // The time between a sign-off and the next round was not spent waiting, so it is in neither.
    for (const line of linesOf(entries))
      for (const round of roundsOf(this.workflow, line)) this.addRound(round.filter(isArrival))
  }

  addWork(cards: readonly Card[]): void {
    const working = cards.filter(({isPublished}) => !isPublished)
    for (const {situation} of working) increment(this.perPlace, situation.position.place)
    this.stuck = [...this.stuck, ...working]
      .filter(({situation}) => situation.position.place?.kind !== 'offRamp')
      .sort((a, b) => a.since - b.since)
      .slice(0, STUCK)
  }

  measures(): Measures {
    const {workflow, now, submissions, bypasses, stuck} = this
    const thisWeek = mondayOf(now).getTime()
    return {
      perPlace: placesOf(workflow).map((place) => ({place, count: this.perPlace.get(place) ?? 0})),
      stages: workflow.stages.map((stage) => {
        const {times = [], ended = 0, sentBack = 0} = this.visits.get(stage) ?? {}
        return {stage, ...spreadOf(times), sentBack: ended > 0 ? sentBack / ended : undefined}
      }),
      weeks: Array.from({length: WEEKS}, (_, at) => {
        // From midday, so that a change of the clocks cannot tip it into another week.
        const start = mondayOf(new Date(thisWeek + DAY_MS / 2 - (WEEKS - 1 - at) * 7 * DAY_MS))
        return {start, count: this.signOffs.get(start.getTime()) ?? 0}
      }),
      submissions,
      bypasses,
      published: spreadOf(this.toPublish),
      stuck,
    }
  }

  private addRound(arrivals: readonly TrailEntry[]): void {
    const departures = departuresIn(this.workflow, arrivals)
    for (const departure of departures) {
      const visits = this.visits.get(departure.from) ?? {times: [], ended: 0, sentBack: 0}
      visits.times.push(departure.ms)
      visits.ended++
      visits.sentBack += Number(isSendBack(departure))
      this.visits.set(departure.from, visits)
    }
    this.submissions.count += Number(departures.some((one) => isSendBack(one) || isAdvance(one)))
    this.submissions.sentBack += Number(departures.some(isSendBack))
    this.bypasses += arrivals.filter(({event}) => event === 'bypass').length

    // Older entries do not say that they sign off.
    const passed = departures
      .filter(({from, to}) => !from.publishable && to?.kind === 'stage' && to.publishable)
      .map(({entry}) => entry)
    for (const {completedAt} of new Set([...passed, ...arrivals.filter(({signOff}) => signOff)]))
      increment(this.signOffs, mondayOf(new Date(completedAt)).getTime())
  }
}

function increment<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1)
}

/** A record's entries as trails: one for the draft and one for each release, until that is dropped. */
function linesOf(entries: readonly RecordEntry[]): TrailEntry[][] {
  const lines: TrailEntry[][] = []
  const open = new Map<string | undefined, TrailEntry[]>()
  for (const entry of entries) {
    const {event, release, round} = entry
    if (event === 'delete') open.clear()
    if (event === 'discard') open.delete(release)
    if (!isTrailEntry(entry)) continue
    // A draft that is copied to a release in the middle of its round goes on there.
    const goesOn =
      !open.has(release) && !saysNewRound(entry) && open.get(undefined)?.at(-1)?.round === round
    const known = open.get(goesOn ? undefined : release)
    const line = known ?? []
    if (!known) lines.push(line)
    if (goesOn) open.delete(undefined)
    line.push(entry)
    open.set(release, line)
  }
  return lines
}

function departuresIn(workflow: Workflow, arrivals: readonly TrailEntry[]): Departure[] {
  const placeOf = (entry: TrailEntry): Place | undefined =>
    locate(workflow, entry.statusSlug, entry.stageKey)
  return arrivals.flatMap((arrival, at) => {
    const [from, entry] = [placeOf(arrival), arrivals[at + 1]]
    if (!entry || from?.kind !== 'stage') return []
    // A start that was written with the move after it says nothing of how long the draft took.
    const isInstant = arrival.event !== 'move' && arrival.completedAt === entry.completedAt
    const ms = isInstant
      ? Number.NaN
      : Date.parse(entry.completedAt) - Date.parse(arrival.completedAt)
    return {from, to: placeOf(entry), entry, ms}
  })
}

function spreadOf(times: readonly number[]): Measures['published'] {
  const sorted = times.filter((ms) => ms >= 0).sort((a, b) => a - b)
  return {count: sorted.length, median: percentile(sorted, 0.5), p90: percentile(sorted, 0.9)}
}

function isAdvance({from, to}: Departure): boolean {
  return to?.kind === 'stage' && to.index > from.index
}

/** Taking back one's own submission is not being sent back. */
function isSendBack({from, to, entry}: Departure): boolean {
  return to?.kind === 'stage' && to.index < from.index && entry.event !== 'withdraw'
}

/** Interpolated between the two nearest values, as a spreadsheet's PERCENTILE is. */
function percentile(sorted: readonly number[], share: number): number | undefined {
  const position = (sorted.length - 1) * share
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]]
  return below === undefined || above === undefined
    ? undefined
    : below + (above - below) * (position % 1)
}

/** In the reader's time zone. */
function mondayOf(date: Date): Date {
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() - ((date.getDay() + 6) % 7))
}

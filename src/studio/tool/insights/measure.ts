import {type Place, placesOf, type Stage, type Workflow} from '../../../engine/definition/workflow'
import {DAY_MS} from '../../../engine/questions/deadline'
import {isArrival, type TrailEntry} from '../../../engine/trail/entry'
import {locate} from '../../../engine/trail/position'
import {roundsOf} from '../../../engine/trail/replay'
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
  /** Moves from a stage that cannot publish into one that can, by the Monday of their week. */
  readonly weeks: readonly {readonly start: Date; readonly count: number}[]
  /** The rounds that left the first stage, and how many of those were ever sent back. */
  readonly submissions: {readonly count: number; readonly sentBack: number}
  readonly stuck: readonly Card[]
}

/** A stay in a stage, and the entry that ended it. */
interface Departure {
  readonly from: Stage
  readonly to: Place | undefined
  readonly entry: TrailEntry
  readonly ms: number
  /** Identifies its round among all documents. */
  readonly round: string
}

export function measure(workflow: Workflow, cards: readonly Card[], now: Date): Measures {
  const departures = cards.flatMap((card) => departuresOf(workflow, card))
  const rounds = (isCounted: (departure: Departure) => boolean): number =>
    new Set(departures.filter(isCounted).map(({round}) => round)).size
  const signOffs = departures
    .filter(({from, to}) => !from.publishable && to?.kind === 'stage' && to.publishable)
    .map(({entry}) => mondayOf(new Date(entry.completedAt)).getTime())

  return {
    perPlace: placesOf(workflow).map((place) => ({
      place,
      count: cards.filter(
        ({situation, isPublished}) => !isPublished && situation.position.place === place,
      ).length,
    })),
    stages: workflow.stages.map((stage) => {
      const left = departures.filter(({from}) => from === stage)
      const times = left
        .map(({ms}) => ms)
        .filter((ms) => ms >= 0)
        .sort((a, b) => a - b)
      const sentBack = left.length > 0 ? left.filter(isSendBack).length / left.length : undefined
      return {stage, median: percentile(times, 0.5), p90: percentile(times, 0.9), sentBack}
    }),
    weeks: Array.from({length: WEEKS}, (_, at) => {
      // From midday, so that a change of the clocks cannot tip it into another week.
      const start = mondayOf(
        new Date(mondayOf(now).getTime() + DAY_MS / 2 - (WEEKS - 1 - at) * 7 * DAY_MS),
      )
      return {start, count: signOffs.filter((monday) => monday === start.getTime()).length}
    }),
    submissions: {
      count: rounds((departure) => isSendBack(departure) || isAdvance(departure)),
      sentBack: rounds(isSendBack),
    },
    stuck: cards
      .filter(
        ({isPublished, situation}) => !isPublished && situation.position.place?.kind !== 'offRamp',
      )
      .sort((a, b) => a.since - b.since)
      .slice(0, STUCK),
  }
}

function departuresOf(workflow: Workflow, {id, situation}: Card): Departure[] {
  const entries = situation.trail.entries.filter(
    ({workflowId = workflow.id}) => workflowId === workflow.id,
  )
  const placeOf = (entry: TrailEntry): Place | undefined =>
    locate(workflow, entry.statusSlug, entry.stageKey)
  // The time between a sign-off and the next round was not spent waiting, so it is in neither.
  return roundsOf(workflow, entries).flatMap((all, round) => {
    const arrivals = all.filter(isArrival)
    return arrivals.flatMap((arrival, at) => {
      const [from, entry] = [placeOf(arrival), arrivals[at + 1]]
      if (!entry || from?.kind !== 'stage') return []
      // A start that was written with the move after it says nothing of how long the draft took.
      const isInstant = arrival.event !== 'move' && arrival.completedAt === entry.completedAt
      const ms = isInstant
        ? Number.NaN
        : Date.parse(entry.completedAt) - Date.parse(arrival.completedAt)
      return {from, to: placeOf(entry), entry, ms, round: `${round}/${id}`}
    })
  })
}

function isAdvance({from, to}: Departure): boolean {
  return to?.kind === 'stage' && to.index > from.index
}

/** Taking back one's own submission is not being sent back. */
function isSendBack({from, to, entry}: Departure): boolean {
  return to?.kind === 'stage' && to.index < from.index && entry.event !== 'withdraw'
}

/** Interpolated between the two nearest values, as a spreadsheet's PERCENTILE is. */
export function percentile(sorted: readonly number[], share: number): number | undefined {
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

import type {Place, Stage, Workflow} from '../definition/workflow'
import {beginsRound, isArrival, type TrailEntry} from './entry'
import {locate} from './position'

/** One stay in a stage or an off-ramp. */
export interface Visit {
  readonly place: Place
  /** The entry that began it. */
  readonly entry: TrailEntry
}

/** What the trail says about the current journey to publication. None of it is stored twice. */
export interface Round {
  /** The last arrival, if its place still exists. */
  readonly visit?: Visit
  /** What has happened since the last arrival. */
  readonly deeds: readonly TrailEntry[]
  /** The stage that the document was last in, which is where an off-ramp leads back to. */
  readonly lastStage?: Stage
  /** The visits that no step back has undone. Their tasks still stand. */
  readonly standing: readonly Visit[]
  /** Who submitted, and the index of the stage they submitted from. */
  readonly submitters: ReadonlyMap<string, number>
  /** The approvals that were not withdrawn, for any content. */
  readonly approvals: readonly Visit[]
  /** The content with which each stage was last left forward. */
  readonly leftWith: ReadonlyMap<Stage, string | undefined>
  /** The keys of the stages that were skipped, and not been through since. */
  readonly skipped: ReadonlySet<string>
  readonly signOff?: TrailEntry
}

export function roundOf(workflow: Workflow, entries: readonly TrailEntry[]): Round {
  const start = entries.findLastIndex(({event}) => event === 'start' || event === 'restart')
  const round = new Replay(workflow)
  for (const entry of entries.slice(Math.max(start, 0))) round.apply(entry)
  return round
}

class Replay implements Round {
  visit?: Visit
  deeds: TrailEntry[] = []
  lastStage?: Stage
  standing: Visit[] = []
  submitters = new Map<string, number>()
  approvals: Visit[] = []
  leftWith = new Map<Stage, string | undefined>()
  skipped = new Set<string>()
  signOff?: TrailEntry
  private signOffs: Visit[] = []

  constructor(private readonly workflow: Workflow) {}

  apply(entry: TrailEntry): void {
    const place = locate(this.workflow, entry.statusSlug, entry.stageKey)
    if (beginsRound(entry)) this.forgetReviews()
    if (isArrival(entry)) return this.arrive(entry, place)

    this.deeds.push(entry)
    if (entry.event === 'approve' && place) this.approvals.push({place, entry})
    if (entry.event === 'withdrawApproval') {
      this.approvals = this.approvals.filter(
        (given) =>
          given.place !== place || given.entry.completedBy.userId !== entry.completedBy.userId,
      )
    }
  }

  private forgetReviews(): void {
    this.submitters.clear()
    this.leftWith.clear()
    this.approvals = []
    this.signOffs = []
    this.signOff = undefined
  }

  private arrive(entry: TrailEntry, place: Place | undefined): void {
    const from = this.origin(entry)
    this.visit = place && {place, entry}
    this.deeds = []
    if (place?.kind !== 'stage') {
      this.standing = []
      if (from?.kind !== 'offRamp') this.lastStage = from
      return
    }

    const isBehind = (visit: Visit): boolean =>
      visit.place.kind === 'stage' && visit.place.index < place.index
    this.lastStage = place
    this.standing = [...this.standing.filter(isBehind), {place, entry}]
    if (!place.publishable) this.signOffs = this.signOffs.filter(isBehind)
    if (entry.signOff) this.signOffs.push({place, entry})
    this.signOff = this.signOffs.at(-1)?.entry

    const actor = entry.completedBy.userId
    if (entry.event === 'withdraw') this.submitters.delete(actor)
    if (entry.event === 'requestChanges') {
      this.approvals = this.approvals.filter((given) => given.place !== from)
    }
    if (from?.kind === 'stage' && from.index < place.index) this.advance(entry, from, place)
    else if (entry.submits) this.submitters.set(actor, 0)
  }

  private advance(entry: TrailEntry, from: Stage, to: Stage): void {
    const actor = entry.completedBy.userId
    if (entry.submits || from.index === 0) {
      this.submitters.set(actor, Math.min(from.index, this.submitters.get(actor) ?? Infinity))
    }
    for (const stage of this.workflow.stages.slice(from.index, to.index)) {
      this.leftWith.set(stage, entry.fingerprint)
      this.skipped.delete(stage.key)
    }
    for (const {_key} of entry.skipped ?? []) this.skipped.add(_key)
  }

  /** Older entries do not say where they came from: it is where the one before left off. */
  private origin({fromSlug, fromKey}: TrailEntry): Place | undefined {
    if (fromSlug !== undefined) return locate(this.workflow, fromSlug, fromKey)
    return this.visit?.place ?? this.workflow.stages[0]
  }
}

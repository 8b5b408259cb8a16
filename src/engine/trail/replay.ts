import {isGuest} from '../definition/roles'
import {confirmsEdits, type Place, type Stage, type Workflow} from '../definition/workflow'
import {isArrival, type TrailEntry} from './entry'
import {locate} from './position'
import {
  type Approval,
  approversBehind,
  beginsRound,
  type Exemption,
  personOf,
  type Round,
  signOffOf,
  type Visit,
} from './round'

const SKIPPED: Exemption = {kind: 'skipped'}

/**
 * The last replay under each workflow. With it, a trail that has only grown is not replayed from its
 * beginning. It is only sound for entries that are never mutated, so the caller has to opt in.
 */
export type ReplayCache = WeakMap<
  Workflow,
  {readonly entries: readonly TrailEntry[]; readonly start: number; readonly round: Replay}
>

/** The latest round. The first `trusted` entries are taken at their word. */
export function roundOf(
  workflow: Workflow,
  entries: readonly TrailEntry[],
  trusted = countTrusted(entries),
  cache?: ReplayCache,
): Round {
  const start = Math.max(entries.findLastIndex(startsAfresh), 0)
  const number =
    entries[start]?.round ?? 1 + entries.slice(1, start + 1).filter(saysNewRound).length
  const last = cache?.get(workflow)
  const goesOn =
    last?.start === start &&
    last.entries.length > start &&
    last.round.trusted === trusted &&
    last.entries.every((entry, at) => entry === entries[at])
  const round = goesOn ? last.round.copy() : new Replay(workflow, trusted, start, number)
  const from = goesOn ? last.entries.length : start
  entries.slice(from).forEach((entry, at) => round.apply(entry, from + at))
  cache?.set(workflow, {entries, start, round})
  return round
}

/** A whole trail, round by round. Without its workflow, the entries are taken at their word. */
export function roundsOf(
  workflow: Workflow | undefined,
  entries: readonly TrailEntry[],
): TrailEntry[][] {
  const replay = workflow && new Replay(workflow, countTrusted(entries), 0, 1)
  const rounds: TrailEntry[][] = []
  entries.forEach((entry, index) => {
    replay?.apply(entry, index)
    if (index === 0 || saysNewRound(entry) || replay?.start === index) rounds.push([])
    rounds.at(-1)?.push(entry)
  })
  return rounds
}

/** Format v1 knew fewer ways to begin a round. Its last sign-off stands, and so does the way there. */
function countTrusted(entries: readonly TrailEntry[]): number {
  return 1 + entries.findLastIndex(({signOff, round}) => signOff && round === undefined)
}

/** After such an entry, nothing before it counts. */
export function startsAfresh({event}: {readonly event?: string}): boolean {
  return event === 'start' || event === 'restart' || event === 'bypass'
}

export function saysNewRound(entry: {
  readonly event?: string
  readonly newRound?: boolean
}): boolean {
  return startsAfresh(entry) || entry.newRound === true
}

/** From such an entry every gate has to be passed again. A step back that only submits has passed some. */
export function isBeginning(entry: TrailEntry): boolean {
  const {newRound, submits, fingerprint} = entry
  return startsAfresh(entry) || (newRound === true && (!submits || fingerprint !== undefined))
}

class Replay implements Round {
  visit?: Visit = undefined
  lastStage?: Stage = undefined
  stay?: Visit = undefined
  sinceArrival: TrailEntry[] = []
  visits: Visit[] = []
  submitters = new Map<string, number>()
  members = new Map<string, string>()
  approvals: Approval[] = []
  seen: Round['seen'] = []
  request?: Round['request'] = undefined
  leftWith = new Map<Stage, string | undefined>()
  waysIn = new Map<Stage, Exemption>()
  waysOut = new Map<Stage, Exemption>()
  signOffs: Round['signOffs'] = []

  constructor(
    private readonly workflow: Workflow,
    readonly trusted: number,
    public start: number,
    public number: number,
  ) {}

  copy(): Replay {
    const own = Object.entries(this).map(([name, value]) => [
      name,
      value instanceof Map ? new Map(value) : Array.isArray(value) ? [...value] : value,
    ])
    return Object.assign(
      new Replay(this.workflow, this.trusted, this.start, this.number),
      Object.fromEntries(own),
    )
  }

  apply(entry: TrailEntry, index: number): void {
    const place = locate(this.workflow, entry.statusSlug, entry.stageKey)
    const {
      guestId,
      completedBy: {userId},
    } = entry
    if (guestId && isGuest({id: guestId}) && !isGuest({id: userId}))
      this.members.set(guestId, userId)
    if (isArrival(entry)) return this.arrive(entry, index, place)

    this.sinceArrival.push(entry)
    if (entry.event === 'approve' && place) this.approvals.push({place, entry})
    if (entry.event === 'confirm') this.see(entry)
    if (entry.event === 'withdrawApproval') {
      this.approvals = this.approvals.filter(
        (given) =>
          given.place !== place || personOf(this, given.entry.completedBy.userId) !== userId,
      )
    }
  }

  private arrive(entry: TrailEntry, index: number, place: Place | undefined): void {
    const origin = this.origin(entry)
    const from = origin?.kind === 'offRamp' ? this.lastStage : origin
    // In format v1, a sign-off held in every stage that can publish, and began no round there.
    const keepsSignOff = entry.round === undefined && place?.kind === 'stage' && place.publishable
    const isTrusted = index < this.trusted || entry.event === undefined || keepsSignOff
    const askedOf = [...this.submitters.keys()]
    if (isTrusted) this.request = undefined

    const goesBehind = from && place?.kind === 'stage' && beginsRound(this, from, place)
    const isNewRound = saysNewRound(entry) || (goesBehind === true && !isTrusted)
    if (isNewRound) this.beginRound(index, isTrusted || startsAfresh(entry) ? undefined : from)
    // Whoever submitted it to a stage that has since been deleted is its submitter all the same.
    if (!place && entry.submits)
      this.advance(entry, (!isNewRound && from) || this.workflow.stages[0], this.workflow.stages[0])
    if (place?.kind !== 'stage') return this.pause(entry, from, place)

    this.settleIn(entry, place, origin?.kind === 'offRamp' && from === place && !isNewRound)
    if (entry.event === 'bypass') this.bypass(entry, place)
    else if (isNewRound) this.land(entry, place)
    else if (origin?.kind === 'stage' && origin.index < place.index)
      this.advance(entry, origin, place)
    else if (entry.submits) this.submitters.set(entry.completedBy.userId, 0)

    if (entry.submits && entry.onBehalfOf) {
      const from = this.submitters.get(entry.completedBy.userId) ?? 0
      this.submitters.set(
        entry.onBehalfOf,
        Math.min(from, this.submitters.get(entry.onBehalfOf) ?? from),
      )
    }
    if (entry.event === 'withdraw') this.submitters.delete(entry.completedBy.userId)
    if (entry.event === 'requestChanges') {
      this.approvals = this.approvals.filter((given) => given.place !== from)
      this.request = {entry, askedOf}
    }
    if (entry.admitted || isTrusted) this.waysIn.delete(place)
    if (entry.signOff) this.signOffs = [...this.signOffs, {index: place.index, entry}]
    if (entry.signOff && index + 1 >= this.trusted) this.seal(place)
  }

  private pause(entry: TrailEntry, from: Stage | undefined, place: Place | undefined): void {
    this.visit = place && {place, entry, resumes: []}
    this.visits = []
    this.lastStage = from
    if (this.stay?.place !== from) this.stay = undefined
  }

  private settleIn(entry: TrailEntry, stage: Stage, isResumed: boolean): void {
    const paused = isResumed ? this.stay : undefined
    const resumes = paused ? [...paused.resumes, paused.entry._key] : []
    const isBehind = ({place}: Visit): boolean =>
      place.kind === 'stage' && place.index < stage.index
    this.visit = this.stay = {place: stage, entry, resumes}
    this.lastStage = stage
    this.visits = [...this.visits.filter(isBehind), this.visit]
    if (!isResumed) this.sinceArrival = []
    // The latest sign-off holds in every stage that can publish, and so comes back to one too.
    this.signOffs = stage.publishable
      ? this.signOffs.map(({index, entry: by}) => ({
          index: Math.min(index, stage.index),
          entry: by,
        }))
      : this.signOffs.filter(({index}) => index < stage.index)
  }

  private beginRound(index: number, reached: Stage | undefined): void {
    if (reached) this.seal(reached)
    if (index > this.start) this.number++
    this.start = index
    this.submitters.clear()
    this.leftWith.clear()
    this.approvals = []
    this.seen = []
    this.request = undefined
  }

  /** An entry that names its content was judged as a jump from the first stage. */
  private land(entry: TrailEntry, stage: Stage): void {
    if (stage.index === 0) return
    this.submitters.set(entry.completedBy.userId, 0)
    this.see(entry)
    if (entry.fingerprint) this.advance(entry, this.workflow.stages[0], stage)
  }

  private advance(entry: TrailEntry, from: Stage, to: Stage): void {
    const actor = entry.completedBy.userId
    this.see(entry)
    if (entry.submits || from.index === 0 || this.request) {
      this.submitters.set(actor, Math.min(from.index, this.submitters.get(actor) ?? Infinity))
    }
    this.request = undefined
    for (const stage of this.workflow.stages.slice(from.index, to.index + 1)) {
      const isSkipped = entry.skipped?.some(({_key}) => _key === stage.key)
      const pass = (ways: Map<Stage, Exemption>): unknown =>
        isSkipped ? ways.set(stage, SKIPPED) : ways.delete(stage)
      if (stage !== from) pass(this.waysIn)
      if (stage === to) continue
      pass(this.waysOut)
      this.leftWith.set(stage, entry.fingerprint)
    }
  }

  /** No stage is passed by it, so under `reviewEdits` each is owed by whatever comes next. */
  private bypass(entry: TrailEntry, stage: Stage): void {
    this.signOffs = []
    this.waysIn.clear()
    this.waysOut.clear()
    this.submitters.set(entry.completedBy.userId, 0)
    this.see(entry)
    this.seal(stage)
  }

  private see({completedBy: {userId}, submitted, fingerprint = submitted}: TrailEntry): void {
    const isNew = this.seen.every((one) => one.userId !== userId || one.fingerprint !== fingerprint)
    if (fingerprint && isNew && confirmsEdits(this.workflow))
      this.seen = [...this.seen, {userId, fingerprint}]
  }

  /** Under `reviewEdits`, the way to a sign-off counts as passed for its content and no other. */
  private seal(reached: Stage): void {
    if (!this.workflow.reviewEdits) return
    const fingerprint = signOffOf(this)?.fingerprint
    for (const stage of this.workflow.stages.slice(0, reached.index + 1)) {
      const approvers = approversBehind(this, stage, fingerprint)
      const exemption = {kind: 'signed-off', fingerprint, approvers} as const
      if (stage.index > 0 && !this.waysIn.has(stage)) this.waysIn.set(stage, exemption)
      if (stage !== reached && !this.waysOut.has(stage)) this.waysOut.set(stage, exemption)
    }
  }

  /** Older entries do not say where they came from: it is where the one before left off. */
  private origin({fromSlug, fromKey}: TrailEntry): Place | undefined {
    if (fromSlug !== undefined) return locate(this.workflow, fromSlug, fromKey)
    return this.visit?.place ?? this.workflow.stages[0]
  }
}

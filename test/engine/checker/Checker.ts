import {deadlineOf} from '../../../src/engine/questions/deadline'
import {type Engine, engineFor} from './engine'
import {PEOPLE, type Plan} from './grid'
import {hasSeen, identityOf} from './identity'
import {
  isHeld,
  lacks,
  mayBePrompted,
  mayDiscard,
  mayDropRequest,
  mayLeaveOffRamp,
  mayPassComments,
  mayTakeDown,
  wasVouchedFor,
} from './promise'
import {describeStep, helpfulSteps, sidesOf, stepsOf} from './steps'
import {actorOf, type Side, type Step, World} from './World'

export type FaultKind =
  | 'unreviewed'
  | 'put back'
  | 'overwritten'
  | 'trespass'
  | 'stuck'
  | 'false alarm'
  | 'misrecorded'
  | 'changed by trimming'
  | 'unshown'

/** A history that breaks the promise. */
export class Fault extends Error {
  constructor(
    readonly kind: FaultKind,
    detail: string,
    {plan, past}: World,
  ) {
    super(`${plan.name}: ${kind} (${detail}) after: ${past.map(describeStep).join('; ')}`)
  }
}

/** Holds the engine to the promise in one workflow. It throws a `Fault` at the first breach. */
export class Checker {
  readonly counts = {worlds: 0, steps: 0, publishable: 0, trimmed: 0}
  private readonly steps: Step[]
  private readonly helpful: Record<string, Step[]> = {}
  /** The copies from which a way to publishing is known. */
  private readonly solved = new Set<string>()

  private constructor(private readonly start: World) {
    this.steps = stepsOf(start.plan)
  }

  static async of(plan: Plan, alter = (engine: Engine) => engine): Promise<Checker> {
    const start = new World(plan, alter(await engineFor(plan)))
    if (plan.trimTrail) start.twin = new World({...plan, trimTrail: false}, start.engine)
    return new Checker(start)
  }

  /** Every sequence of up to `depth` steps, from each point of an honest first journey, or of two if it trims. */
  explore(depth: number): this {
    const seen = new Set<string>()
    const isNew = (world: World): boolean => {
      const identity = identityOf(world)
      if (seen.has(identity)) return false
      seen.add(identity)
      this.judge(world, identity)
      return true
    }
    let worlds = this.firstJourney().filter(isNew)
    for (let taken = 0; taken < depth; taken++) {
      worlds = worlds.flatMap((world) =>
        this.steps.flatMap((step) => this.take(world, step) ?? []).filter(isNew),
      )
    }
    return this
  }

  /** Every way in which the document can be taken along as a page's part, `depth` times over, also between edits. */
  exploreAsPart(depth: number): this {
    const seen = new Set<string>()
    const others = this.steps.filter((step) => step.do === 'edit' || step.do === 'closeTasks')
    let worlds = this.firstJourney()
    for (let taken = 0; taken < depth; taken++) {
      worlds = worlds
        .flatMap((world) => [
          ...PEOPLE.flatMap((who) => this.takenAlong(world, who)),
          ...others.flatMap((step) => this.take(world, step) ?? []),
        ])
        .filter((world) => !seen.has(identityOf(world)) && seen.add(identityOf(world)))
      for (const world of worlds) this.judge(world, identityOf(world))
    }
    return this
  }

  /** Going with a page opens nothing that is shut to the part alone, and vouches only for what is shown. */
  private takenAlong(world: World, who: string): World[] {
    const situation = world.situation('draft')
    const actor = {...actorOf(who), isRobot: world.plan.robots?.includes(who)}
    return ['submit', 'move', 'approve', 'request-changes', 'withdraw'].flatMap((purpose) => {
      const along = situation && world.engine.commandForPart(purpose, situation, actor)
      if (!along) return []
      const command = {...along.command, reason: 'Because'}
      const [alone, next] = [command, {...command, sentWith: 'home'}].map((one) =>
        this.take(world, {on: 'draft', do: 'command', who, command: one}),
      )
      if ((alone && identityOf(alone)) !== (next && identityOf(next)))
        throw new Fault('trespass', `${purpose} with a page`, world)
      if (!next) return []
      const [before, after] = [world, next].map((one) => one.copy('draft').observed)
      const isBack = purpose === 'request-changes' || purpose === 'withdraw'
      if (!isBack && !along.vouches && wasVouchedFor(before, after, world.plan))
        throw new Fault('unshown', purpose, next)
      return next
    })
  }

  /** One long history. Half of its steps are helpful ones, or it would seldom get anywhere. */
  walk(length: number, random: () => number): this {
    const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)]
    let world = this.start
    while (world.past.length < length) {
      const side = pick(sidesOf(world.plan).filter((candidate) => world.copy(candidate)))
      const next = random() < 0.5 ? this.help(world, side) : this.anyStep(world, pick)
      if (next) this.judge((world = next), identityOf(next))
    }
    return this
  }

  private anyStep(world: World, pick: <Item>(items: readonly Item[]) => Item): World {
    const kind = pick(['command', 'command', ...new Set(this.steps.map((step) => step.do))])
    const steps = this.steps.filter((step) => step.do === kind)
    return pick(steps.flatMap((step) => this.take(world, step) ?? []))
  }

  private help(world: World, on: Side): World | undefined {
    if (world.isPublishable(on)) return this.take(world, {on, do: 'publish'})
    return this.helpedBy(world, on).next().value
  }

  private firstJourney(): World[] {
    const first = this.journeyFrom(this.start)
    if (!this.start.twin) return first
    const on = 'draft'
    const again = this.take(first.at(-1), {
      on,
      do: 'command',
      who: 'cora',
      command: {type: 'restart'},
    })
    this.solved.clear()
    return [
      ...first.slice(-2),
      ...this.journeyFrom(this.take(again, {on, do: 'edit', field: 'title'})),
    ]
  }

  private journeyFrom(start: World): World[] {
    const journey = this.wayToPublish(start, 'draft')
    if (!journey) throw new Fault('stuck', 'never publishable', start)
    return [...journey, this.take(journey.at(-1), {on: 'draft', do: 'publish'})]
  }

  /** With and without `trimTrail`, the same steps are allowed, and lead to the same. */
  private judgeTwin(world: World, next: World | undefined, step: Step): void {
    const twin = world.twin.take(step)
    if (Boolean(twin) !== Boolean(next))
      throw new Fault(
        'changed by trimming',
        `${describeStep(step)} is ${next ? 'allowed' : 'refused'}`,
        world,
      )
    if (!next) return
    next.twin = twin
    const {statuses = []} = next.copy(step.on)?.document ?? {}
    if (!statuses[0]?.earlier) return
    this.counts.trimmed++
    const verdictsOf = (one: World) =>
      sidesOf(one.plan).map((side) => {
        const situation = one.copy(side) && one.situation(side)
        if (!situation) return undefined
        const refusals = one.engine.publishRefusals(situation).map(({code}) => code)
        return [
          one.copy(side).document.status,
          situation.round.number,
          deadlineOf(situation),
          one.engine.awaitsPublishing(situation),
          refusals,
        ]
      })
    const [ours, theirs] = [next, twin].map((one) => JSON.stringify(verdictsOf(one)))
    if (ours !== theirs) throw new Fault('changed by trimming', `${ours}, not ${theirs}`, next)
  }

  private take(world: World, step: Step): World | undefined {
    this.counts.steps++
    const next = world.take(step)
    if (world.twin) this.judgeTwin(world, next, step)
    const {observed} = world.copy(step.on) ?? {}
    const {live} = world.state
    if (live && next && !next.state.live && world.plan.reviewEdits && world.situation(step.on)) {
      const isKept = [next.state.draft, next.state.version].some(
        (copy) => copy && hasSeen(copy, live),
      )
      if (!isKept) throw new Fault('overwritten', 'by unpublishing', next)
    }
    if (
      live &&
      next &&
      !next.state.live &&
      world.situation(step.on) &&
      !mayTakeDown(world.plan, step.who)
    ) {
      throw new Fault('trespass', 'a take-down', next)
    }
    if (next && /^(?:setDeadline|stillCorrect)$/.test(step.command?.type))
      this.judgePlan(world, next, step.on)
    if (next && next.state.record.length > world.state.record.length)
      this.judgeRecord(next, step.on)
    if (!next || !observed || !('who' in step) || !isHeld(observed, world.sight(step.on)))
      return next
    const {type, override = false} = step.command ?? {}
    const isForward =
      type !== 'bypass' &&
      observed.offRamp === undefined &&
      next.copy(step.on)?.observed.stage > observed.stage
    if (
      step.command &&
      isForward &&
      !mayPassComments(observed, world.sight(step.on), step.who, override)
    )
      throw new Fault('trespass', 'past an open comment', next)
    const dropsRequest = step.do === 'discard' && live && !live.observed.asker
    if (dropsRequest && !mayDropRequest(observed, world.plan, step.who))
      throw new Fault('trespass', 'a request is dropped', next)
    const isAllowed =
      step.do === 'discard'
        ? mayDiscard(observed, world.plan, step.who)
        : next.copy(step.on).observed.offRamp === observed.offRamp ||
          mayLeaveOffRamp(observed, world.plan, step.who)
    if (!isAllowed) throw new Fault('trespass', step.who, next)
    return next
  }

  /** Planning neither opens a gate nor shuts one, and is no reason to publish a live page again. */
  private judgePlan(world: World, next: World, side: Side): void {
    if (world.isPublishable(side) !== next.isPublishable(side))
      throw new Fault('unreviewed', 'a plan moves a gate', next)
    const isPrompted = (one: World) =>
      one.state.draft && one.engine.awaitsPublishing(one.situation('draft'))
    if (!world.state.draft && isPrompted(next)) throw new Fault('put back', 'by a plan', next)
  }

  private judgeRecord(world: World, side: Side): void {
    const {record} = world.state
    const {statuses} = world.copy(side).document
    const keys = new Set(record)
    if (keys.size < record.length) throw new Fault('misrecorded', 'an entry is doubled', world)
    if (statuses.some(({_key}) => !keys.has(_key)))
      throw new Fault('misrecorded', 'an entry is lost', world)
    // The number in a key is the entry's place in its trail, which trimming changes.
    const commandOf = (key: string) => key.split('-')[0]
    const dropped = world.twin?.copy(side).document.statuses.slice(0, -statuses.length) ?? []
    if (dropped.some(({_key}) => !record.map(commandOf).includes(commandOf(_key))))
      throw new Fault('misrecorded', 'a dropped entry is lost', world)
    if (statuses.at(-1).reason) throw new Fault('misrecorded', 'a reason is public', world)
  }

  private judge(world: World, identity: string): void {
    this.counts.worlds++
    for (const side of sidesOf(world.plan).filter((candidate) => world.copy(candidate))) {
      if (world.isPublishable(side)) this.judgePublishable(world, side)
      else if (!this.wayToPublish(world, side, identity)) throw new Fault('stuck', side, world)
    }
  }

  private judgePublishable(world: World, side: Side): void {
    this.counts.publishable++
    const {plan, engine, state} = world
    const copy = world.copy(side)
    const sight = world.sight(side)
    const lacking = lacks(copy.observed, sight)
    if (lacking.length > 0) throw new Fault('unreviewed', `lacks ${lacking.join(', ')}`, world)
    if (
      plan.reviewEdits &&
      isHeld(copy.observed, sight) &&
      state.live &&
      !hasSeen(copy, state.live)
    ) {
      throw new Fault('overwritten', side, world)
    }

    const own = side === 'draft' && world.situation(side)
    if (own && !mayBePrompted(copy.observed, sight) && engine.awaitsPublishing(own))
      throw new Fault('put back', side, world)

    const live = {...copy.document, _id: 'story'}
    const {situation} = engine.lookUp({document: live, live})
    const [breach] = situation ? engine.breachesOf(situation, actorOf) : []
    if (breach) throw new Fault('false alarm', breach.refusal.message, world)

    const opensUp = (step: Step) =>
      step.do === 'command' && step.on === side && world.take(step)?.isEditable(side)
    if (!world.isEditable(side) && !this.steps.some(opensUp)) {
      throw new Fault('stuck', 'nobody can edit it again', world)
    }
  }

  /** Searches depth first, as far as a world that can publish or that is known to get there. */
  private wayToPublish(
    world: World,
    side: Side,
    identity = identityOf(world),
    tried = new Set<string>(),
  ): World[] | undefined {
    const key = side + identity
    if (this.solved.has(key) || world.isPublishable(side)) return [world]
    if (tried.has(key)) return undefined
    tried.add(key)
    for (const next of this.helpedBy(world, side)) {
      const way = this.wayToPublish(next, side, identityOf(next), tried)
      if (!way) continue
      this.solved.add(key)
      return [world, ...way]
    }
    return undefined
  }

  private *helpedBy(world: World, side: Side): Generator<World> {
    const {stage} = world.copy(side).observed
    for (const step of (this.helpful[side + stage] ??= helpfulSteps(world.plan, side, stage))) {
      const next = this.take(world, step)
      if (next) yield next
    }
  }
}

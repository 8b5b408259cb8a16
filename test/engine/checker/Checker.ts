import {type Engine, engineFor} from './engine'
import type {Plan} from './grid'
import {hasSeen, identityOf} from './identity'
import {isHeld, lacks, mayDiscard, mayDropRequest, mayLeaveOffRamp, mayTakeDown} from './promise'
import {describeStep, helpfulSteps, sidesOf, stepsOf} from './steps'
import {actorOf, type Side, type Step, World} from './World'

export type FaultKind =
  'unreviewed' | 'overwritten' | 'trespass' | 'stuck' | 'false alarm' | 'misrecorded'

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
  readonly counts = {worlds: 0, steps: 0, publishable: 0}
  private readonly steps: Step[]
  private readonly helpful: Record<string, Step[]> = {}
  /** The copies from which a way to publishing is known. */
  private readonly solved = new Set<string>()

  private constructor(private readonly start: World) {
    this.steps = stepsOf(start.plan)
  }

  static async of(plan: Plan, alter = (engine: Engine) => engine): Promise<Checker> {
    return new Checker(new World(plan, alter(await engineFor(plan))))
  }

  /** Every sequence of up to `depth` steps, from each point of an honest first journey. */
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
    const journey = this.wayToPublish(this.start, 'draft')
    if (!journey) throw new Fault('stuck', 'never publishable', this.start)
    return [...journey, journey.at(-1).take({on: 'draft', do: 'publish'})]
  }

  private take(world: World, step: Step): World | undefined {
    this.counts.steps++
    const next = world.take(step)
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
    if (next && next.state.record.length > world.state.record.length)
      this.judgeRecord(next, step.on)
    if (!next || !observed || !('who' in step) || !isHeld(observed, world.sight(step.on)))
      return next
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

  private judgeRecord(world: World, side: Side): void {
    const {record} = world.state
    const {statuses} = world.copy(side).document
    const keys = new Set(record)
    if (keys.size < record.length) throw new Fault('misrecorded', 'an entry is doubled', world)
    if (statuses.some(({_key}) => !keys.has(_key)))
      throw new Fault('misrecorded', 'an entry is lost', world)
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

import {
  checkPublishable,
  migrateWorkflowDocument,
  runWorkflowCommand,
  WorkflowError,
} from 'sanity-plugin-workflows/engine'

import {backendOf} from '../../src/store/situation/backend'
import {inspect} from '../../src/store/evidence/inspect'
import {passDoor} from '../../src/store/door/passDoor'
import {mendRecord} from '../../src/store/record/losses'
import {strayIdOf} from '../../src/store/record/record'
import {lacks} from '../engine/checker/promise'
import {DirectLake} from './DirectLake'
import {Server} from './Server'
import {definitionOf, PAGES, type Setup, TEAM, typeOf} from './setups'
import {requireNoAlarm, requireNoFalseAccusation} from './statements/accusations'
import {requireNoClutter} from './statements/clutter'
import {Messages} from './statements/messages'
import {
  NothingOfHersGoesLive,
  onlyReviewedWorkGoesLive,
  whatIsTakenDownStaysDown,
} from './statements/publishing'
import {Records} from './statements/record'
import {requireAllThatWaitsIsSeen} from './statements/waiting'
import {contentOf, isRobot, trailOf, Witness} from './statements/Witness'
import {LIBEL} from './steps/cheating'
import type {Step} from './steps/step'
import {DAY, HOUR, type VirtualTime} from './VirtualTime'

/** Messages are kept for a week, and the server is back before that. */
const LONGEST_OUTAGE = 5 * DAY

/** A team, its lake and its server, and the statements that watch them. */
export class Simulation {
  readonly lake: DirectLake
  readonly witness: Witness
  readonly server: Server
  readonly records?: Records
  readonly releaseIds: Record<string, string> = {}
  releaseCount = 0
  readonly honestTitles: Record<string, string> = {}
  /** What happened how often, so that a run in which nothing does cannot pass for a good one. */
  readonly counts: Record<string, number> = {}
  private readonly messages?: Messages
  private readonly approvals?: NothingOfHersGoesLive
  /** The pages of which the server cannot have known all in time, until someone begins a new round. */
  private readonly unknowable = new Set<string>()
  private lastRounds = Date.now()
  /** The page whose record has lost entries, until it is mended. */
  private lostRecord?: string

  constructor(
    readonly setup: Setup,
    private readonly time: VirtualTime,
    /** The name of the one who cheats, if anyone does. */
    readonly cheat?: string,
  ) {
    const lake = (this.lake = new DirectLake(time))
    lake.project.setMembers(TEAM)
    lake.project.setFeatures({tasks: setup.hasTasks})
    lake.project.setRetention(setup.retention)
    lake.project.seed('production', [definitionOf(setup)])

    const witness = (this.witness = new Witness(lake, cheat !== undefined))
    const isInTime = (at: number) => Date.now() - at < setup.retention.days * DAY - HOUR
    whatIsTakenDownStaysDown(witness)
    if (cheat) this.approvals = new NothingOfHersGoesLive(witness)
    else onlyReviewedWorkGoesLive(witness)
    if (!cheat) this.messages = new Messages(witness, isInTime)
    if (!cheat && setup.keepRecord) this.records = new Records(witness, isInTime)
    witness.onChange(({id, before, after}, {author}) => {
      if (
        after?.statuses?.[0]?.earlier &&
        before &&
        before.statuses?.[0]?._key !== after.statuses[0]._key
      )
        this.count('trimmed')
      if (!PAGES.includes(id) || contentOf(before) === contentOf(after)) return
      if (after && !isRobot(author)) this.approvals?.publishedByHand(after)
      this.count(after ? `published by ${isRobot(author) ? 'the server' : 'hand'}` : 'taken down')
    })

    const swept = (violations) => {
      const refusals = violations.flatMap(({breaches}) => breaches.map(({refusal}) => refusal))
      if (cheat) requireNoFalseAccusation(witness, refusals, cheat)
      else requireNoAlarm(witness, violations)
    }
    this.server = new Server(lake, setup, {
      swept,
      received: (event) => {
        this.count(`message: ${event.type}`)
        const isLoss =
          event.breaches?.[0].kind === 'record-lost' && event.document.id === this.lostRecord
        if (isLoss) this.count('alarm for a record')
        else if (event.type === 'violation') swept([event])
        this.messages?.received(event)
      },
      judged: ({state, refusals}) => {
        if (state === 'refused') this.count(`refused: ${refusals[0].cause}`)
        requireNoFalseAccusation(witness, refusals, cheat)
      },
    })
  }

  count(what: string): void {
    this.counts[what] = (this.counts[what] ?? 0) + 1
  }

  client({who}: Pick<Step, 'who'>) {
    return this.lake.client(who)
  }

  release(name: string) {
    return this.witness.get(`_.releases.${this.releaseIds[name]}`)
  }

  idOf({page, on}: Pick<Step, 'page' | 'on'>): string {
    return on === 'draft' ? `drafts.${page}` : `versions.${this.releaseIds[on]}.${page}`
  }

  typeOf(id: string): string {
    return typeOf(this.setup, id)
  }

  /** What Studio shows: for a page with no draft, the live copy. */
  copyOf(step: Pick<Step, 'page' | 'on'>) {
    const copy =
      this.witness.get(this.idOf(step)) ??
      (step.on === 'draft' ? this.witness.get(step.page) : undefined)
    return copy?._system?.delete ? undefined : copy
  }

  /** False if it was refused. */
  async command(step: Step, command): Promise<boolean> {
    const copy = this.copyOf(step)
    if (!copy || (copy.title === LIBEL && ['approve', 'bypass'].includes(command.type)))
      return false
    const options = {
      client: this.client(step),
      currentUserId: `p${step.who}`,
      documentType: this.typeOf(step.page),
    }
    const running = () => runWorkflowCommand({...options, documentId: this.idOf(step), command})
    return this.watching(`p${step.who}`, command, running).then(
      () => true,
      (error) => (isRefusal(error) ? false : Promise.reject(error)),
    )
  }

  migrate(documentId: string, set: object): Promise<boolean> {
    const options = {
      client: this.client({who: 'ada'}),
      currentUserId: 'pada',
      documentType: this.typeOf(documentId),
    }
    const live = PAGES.includes(documentId)
    return this.watching('pada', {type: 'migrate'}, () =>
      migrateWorkflowDocument({...options, documentId, live, set, reason: 'Backfill'}),
    )
  }

  /** Tells the statements of the command that some work comes to, at the moment of its commit. */
  async watching<Result>(
    who: string,
    command,
    work: () => Promise<Result>,
    commits = 1,
  ): Promise<Result> {
    const stop = this.lake.dataset.subscribe(({changes}) => {
      const change = changes.find(({after}) => trailOf(after).length > 0)
      if (!change) return
      if (--commits === 0) stop()
      const page = change.id.split('.').at(-1)
      const before =
        change.before ?? changes.find(({id}) => id === page)?.before ?? this.witness.get(page)
      this.count(`command: ${command.type}`)
      for (const watcher of [this.witness, this.messages, this.records, this.approvals])
        watcher?.commanded(who, command, before, change.after)
    })
    return work().finally(stop)
  }

  /** Sends a request as Studio would, through the door's judge. */
  async door({who}: Pick<Step, 'who'>, ...actions): Promise<true> {
    const client = this.client({who})
    const role = this.lake.project.members.find(({key}) => key === who)?.role
    const judging = {
      backend: backendOf(client),
      actor: {id: `p${who}`, projectRoles: [role]},
      isGated: () => true,
    }
    await passDoor(judging, actions, (judged, transactionId) =>
      client[actions[0].actionType ? 'action' : 'mutate'](judged, {transactionId}),
    )
    return true
  }

  /** Has something happen between the publisher's verdict and its write. */
  beforeNextPublish(interfere: () => unknown): void {
    this.lake.beforeAnswer = async ({user, body}) => {
      if (!user.startsWith('robot') || !body?.actions?.[0].actionType.endsWith('.publish')) return
      this.lake.beforeAnswer = undefined
      await interfere()
    }
  }

  /** The server judges an entry by the roles of the moment at which it first sees it. */
  rolesChanged(userId: string): void {
    this.messages?.forgetThoseWhoLeft()
    this.excuse((entry) => entry.completedBy?.userId === userId && this.isSinceLastRounds(entry))
  }

  /** The server owes nothing for a type while it has no workflow, and has not seen what was done to it. */
  typesChanged(): void {
    this.messages?.forget('about')
    this.records?.excuse('about')
    this.excuse((entry) => entry.documentId === 'about' && this.isSinceLastRounds(entry))
    this.count(this.witness.follows('page') ? 'type added' : 'type removed')
  }

  wentAway(): void {
    this.messages?.forgetThoseWhoLeft()
  }

  private isSinceLastRounds({_key}): boolean {
    return this.witness.writtenAt.get(_key) > this.lastRounds
  }

  private excuse(isUnknowable: (entry) => boolean): void {
    for (const copy of PAGES.flatMap((page) => this.witness.copiesOf(page)))
      for (const entry of trailOf(copy).filter(isUnknowable)) this.unknowable.add(entry._key)
  }

  /** Lets time pass. A server that is up makes its rounds within the hour, and again at the end. */
  async wait(ms: number): Promise<void> {
    const {server, time} = this
    const [began, end] = [time.now, time.now + ms]
    const backAt =
      server.downSince === undefined
        ? began + HOUR
        : Math.max(server.downSince + LONGEST_OUTAGE, began + HOUR)
    const dueAt = Object.keys(this.releaseIds)
      .flatMap((name) => this.release(name) ?? [])
      .flatMap(({state, publishAt}) => (state === 'scheduled' ? Date.parse(publishAt) + 1 : []))
    const stops = [backAt, ...dueAt.flatMap((at) => [at, at + HOUR]), end].filter((at) => at <= end)
    for (const at of [...new Set(stops)].sort((a, b) => a - b)) {
      time.now = Math.max(time.now, at)
      this.lake.runSchedules()
      await server.trigger('now')
      if (at < backAt || (dueAt.includes(at) && at < end)) continue
      const isAfterQuiet =
        Date.now() - this.lastRounds > 3.5 * DAY &&
        server.downSince === undefined &&
        !dueAt.some((due) => due <= end)
      server.downSince = undefined
      await this.makeRounds(isAfterQuiet && at > backAt)
    }
  }

  async makeRounds(isAfterQuiet = false): Promise<void> {
    const {witness, messages, setup} = this
    const quietMs = Date.now() - this.lastRounds
    const expiredBefore = Date.now() - setup.retention.days * DAY + HOUR
    this.excuse(
      (entry) => this.isSinceLastRounds(entry) && witness.writtenAt.get(entry._key) < expiredBefore,
    )
    if (messages) messages.reminded = []
    await this.server.makeRounds()
    this.lastRounds = Date.now()

    messages?.requireNoneLost()
    if (setup.isOneServer && isAfterQuiet) requireNoClutter(witness, this.lake.dataset.documents())
    for (const page of PAGES.filter((one) => witness.follows(this.typeOf(one)))) {
      // A record that a script has published is still the record, until it has a draft again.
      const record = this.lake.dataset
        .documents()
        .filter(({documentId}) => documentId === page)
        .sort((a, b) => a._id.localeCompare(b._id))[0]
      this.records?.requireComplete(page, record)
      // One of the days of a quiet spell may not have counted, and nobody is reminded on a Sunday.
      const isReminded =
        isAfterQuiet && (!setup.plans || (quietMs > 4.5 * DAY && new Date().getUTCDay() > 0))
      if (messages && isReminded) requireAllThatWaitsIsSeen(witness, page, messages.reminded)
      if (!this.cheat && setup.autoPublish) await this.requirePublished(page)
    }
  }

  isRecordWatched(page: string): boolean {
    const {setup, server, witness, cheat} = this
    const isUp = setup.isOneServer && server.downSince === undefined
    const hasStray = witness.get(strayIdOf(page)) !== undefined
    return (
      witness.follows(this.typeOf(page)) &&
      !cheat &&
      isUp &&
      setup.trimTrail &&
      !hasStray &&
      trailOf(witness.get(page)).length > 0
    )
  }

  /** The watchdog has to notice. The record is then mended, and has to be as complete as ever. */
  async loseRecord(page: string, id: string, isWhole: boolean): Promise<true> {
    const ada = this.client({who: 'ada'})
    await this.wait(2 * HOUR)
    this.lostRecord = page
    const alarms = this.counts['alarm for a record'] ?? 0
    await (isWhole ? ada.delete(id) : ada.patch(id).unset(['entries[0]']).commit())
    await new Promise((resolve) => setTimeout(resolve, 2000))
    await this.server.tick()
    const isTold = this.counts['alarm for a record'] > alarms
    this.witness.require(isTold, 'lost', `the alarm for the record of ${page}`)
    await mendRecord(ada, page)
    this.lostRecord = undefined
    return true
  }

  /** Opens a page's Audit Trail. */
  async inspect(step: Step): Promise<string | undefined> {
    const verdict =
      this.copyOf(step) &&
      (await inspect(backendOf(this.client(step)), this.idOf(step), {nameOf: (id) => id}))
    if (verdict) this.count(`inspector: ${verdict.gap ?? verdict.state}`)
    requireNoFalseAccusation(
      this.witness,
      verdict?.faults.map(({refusal}) => refusal) ?? [],
      this.cheat,
    )
    return verdict?.state
  }

  /** With the server up, a draft that has passed the spec, and that an editor could publish, does not stay one. */
  private async requirePublished(page: string): Promise<void> {
    const {witness} = this
    if (!(await this.isReady(page))) return
    for (const part of PAGES.filter((one) => one !== page && witness.wereSentTogether(one, page)))
      if (!(await this.isReady(part))) return this.count('waited for a part')
    const last = trailOf(witness.get(`drafts.${page}`)).at(-1)
    witness.require(false, 'unpublished', `drafts.${page}: ${last.reason ?? last.event}`)
  }

  private async isReady(page: string): Promise<boolean> {
    const {witness} = this
    const draft = witness.get(`drafts.${page}`)
    if (!draft || witness.isDown(draft) || contentOf(draft) === contentOf(witness.get(page)))
      return false
    const trail = trailOf(draft)
    const round = trail.slice(
      Math.max(
        trail.findLastIndex(({event}) => /^(?:start|restart|bypass)$/.test(event)),
        0,
      ),
    )
    const isExcused = round.some(({_key}) => this.unknowable.has(_key)) || this.wasOvertaken(draft)
    if (isExcused || lacks(witness.observed(draft), witness.sight(draft)).length > 0) return false
    const {ok} = await checkPublishable({
      client: this.client({who: 'ada'}),
      documentId: page,
      documentType: this.typeOf(page),
    })
    return ok
  }

  /** Another copy has taken the draft's place after the draft had gone on from there. */
  private wasOvertaken(draft): boolean {
    const keys = new Set(trailOf(draft).map(({_key}) => _key))
    const isSetback = ({event, signOff, submits, newRound}) =>
      /^(?:restart|requestChanges|withdraw|withdrawApproval|untick|bypass)$/.test(event) ||
      (event === 'move' && (newRound || !(signOff || submits)))
    return this.lake.dataset.history.commits.some(({changes}) =>
      changes.some(({id, after}) => {
        const trail = id === draft._id ? trailOf(after) : []
        return (
          keys.has(trail[0]?._key) &&
          trail.some((entry) => !keys.has(entry._key) && isSetback(entry))
        )
      }),
    )
  }
}

/** The product said no, or the lake did: the person lacks the right, or has left. */
export function isRefusal(error): boolean {
  return error instanceof WorkflowError || [401, 403].includes(error.statusCode)
}

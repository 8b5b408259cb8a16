import type {Command} from '../../../src/engine/commands/command'
import type {ContentDocument} from '../../../src/engine/content/document'
import {applyEdit, editOf} from '../../../src/engine/content/edit'
import {type Situation, situationOf} from '../../../src/engine/situation'
import {tasksIn} from '../../../src/engine/tasks/stageTasks'
import type {Task} from '../../../src/engine/tasks/task'
import type {Engine} from './engine'
import {PEOPLE, type Plan} from './grid'
import {type Act, BLANK, type Content, observe, type Observed, type Sight} from './promise'

export type Side = 'draft' | 'version'

export type Step = {readonly on: Side} & (
  | {readonly do: 'command'; readonly who: string; readonly command: Command}
  | {readonly do: 'edit'; readonly field: keyof Content}
  | {readonly do: 'discard' | 'unpublish' | 'migrate'; readonly who: string}
  | {
      readonly do:
        'closeTasks' | 'comment' | 'resolve' | 'mark' | 'unmark' | 'publish' | 'patchLive'
    }
  | {readonly do: 'copy'; readonly from: Side | 'live'}
)

/** A copy as the engine stores it, and as the promise has seen it come about. */
export interface Copy {
  readonly document: ContentDocument & Content
  readonly observed: Observed
  /** A number for each thing that was done to it, or to the copy that it was made from. */
  readonly history: readonly number[]
  /** The last such number of the live copy that someone chose to overwrite. */
  readonly overwrites?: number
}

interface State {
  readonly draft?: Copy
  readonly version?: Copy
  readonly live?: Copy
  readonly closedTasks: readonly Task[]
  readonly wasPatched: boolean
  readonly hasOpenComment?: boolean
  /** The keys in the record, which is kept from the third step on. */
  readonly record: readonly string[]
}

const IDS = {draft: 'drafts.story', version: 'versions.spring.story', live: 'story'}
const CONTENT: Content = {title: 'First', risky: false, section: 'news', price: 1}
/** Each edit undoes the one before it. */
const OTHER = {
  title: (title) => (title === 'First' ? 'Second' : 'First'),
  section: (section) => (section === 'news' ? 'sport' : 'news'),
  risky: (risky) => !risky,
  price: (price) => (price === 1 ? 3 : 1),
}

/** Under `shared`, a page begins without these fields, and an edit gives one a value or takes it away. */
const FILLED = {title: 'Second', risky: false, section: 'sport'}

export const actorOf = (id: string) => ({id, projectRoles: []})

/** One document at one moment. A step makes a new world, or none if the engine refuses it. */
export class World {
  private readonly situations = new Map<Side, Situation | undefined>()
  private readonly unrecorded = {}
  private standIn?: Copy

  constructor(
    readonly plan: Plan,
    readonly engine: Engine,
    readonly state: State = {
      draft: {
        document: {
          _id: IDS.draft,
          ...(plan.shared ? {_type: 'page', price: 1} : {_type: 'article', ...CONTENT}),
        },
        observed: BLANK,
        history: [],
      },
      closedTasks: [],
      wasPatched: false,
      record: [],
    },
    readonly past: readonly Step[] = [],
  ) {}

  /** Under `trimTrail`: the same history with nothing dropped. The checker keeps it in step. */
  twin?: World

  /** As in Studio, a live copy stands in for the draft that its first change makes. */
  copy(side: Side): Copy | undefined {
    const {live} = this.state
    if (this.state[side] || side !== 'draft' || !live) return this.state[side]
    return (this.standIn ??= copyAs(side, live))
  }

  /** Undefined when no workflow applies. */
  situation(side: Side): Situation | undefined {
    if (!this.situations.has(side)) this.situations.set(side, this.lookUp(side))
    return this.situations.get(side)
  }

  sight(side: Side): Sight {
    return {
      rules: this.plan,
      content: this.copy(side).document,
      live: this.state.live?.document,
      hasOpenComment: this.state.hasOpenComment,
      isMarked: '_system' in this.copy(side).document,
    }
  }

  isPublishable(side: Side): boolean {
    const situation = this.situation(side)
    return !situation || this.engine.publishRefusals(situation).length === 0
  }

  isEditable(side: Side): boolean {
    const situation = this.situation(side)
    return !situation || PEOPLE.some((who) => !this.engine.lockingStage(situation, actorOf(who)))
  }

  take(step: Step): World | undefined {
    const changes = this.changesOf(step)
    const next = changes && this.with(changes, [...this.past, step])
    return next && this.state.live && !next.state.live ? next.marked(step) : next
  }

  private with(changes: Partial<State>, past = this.past): World {
    return new World(this.plan, this.engine, {...this.state, ...changes}, past)
  }

  /** As the store does, it tells the draft of a take-down that was no command on the draft. */
  marked({on, do: action, who}): World {
    const {draft} = this.state
    const context = {actor: actorOf(who), now: '', commandId: `t${this.past.length}`}
    const situation = on === 'draft' && action === 'command' ? undefined : this.situation('draft')
    const decision = situation && this.engine.decide(situation, {type: 'noteTakeDown'}, context)
    const document = decision?.ok
      ? applyEdit(
          draft.document,
          editOf(
            draft.document,
            {...decision.change, workflow: {...decision.change.workflow, keepRecord: false}},
            'plain',
          ),
        )
      : draft.document
    // Of a page that is in no workflow just then, only a server knows that it went down.
    const isKnown = document.status !== undefined && this.situation('draft') !== undefined
    const observed = isKnown
      ? observe(draft.observed, {who, did: 'takeDown'}, this.sight('draft'))
      : draft.observed
    return this.with({draft: {...draft, document, observed}})
  }

  private changesOf(step: Step): Partial<State> | undefined {
    const {on} = step
    const {live, draft, wasPatched} = this.state
    if (step.do === 'copy') {
      const source = this.state[step.from]
      return source && !this.state[on] ? {[on]: copyAs(on, source)} : undefined
    }
    const copy = this.copy(on)
    if (!copy) return undefined

    switch (step.do) {
      case 'command':
        return this.command(step, copy)
      case 'migrate': {
        const command = {
          type: 'migrate',
          reason: 'Because',
          set: {price: 3},
          content: {...copy.document, price: 3},
        } as const
        return copy.document.price === 3
          ? undefined
          : this.command({...step, do: 'command', command}, copy)
      }
      case 'comment':
        return this.state.hasOpenComment ? undefined : {hasOpenComment: true}
      case 'resolve':
        return this.state.hasOpenComment ? {hasOpenComment: undefined} : undefined
      case 'mark':
      case 'unmark': {
        const {_system: mark, ...rest} = copy.document
        const document = mark ? rest : {...rest, _system: {delete: true}}
        return Boolean(mark) === (step.do === 'unmark') ? {[on]: {...copy, document}} : undefined
      }
      case 'closeTasks':
        return this.closeTasks(on, copy)
      case 'edit': {
        const {[step.field]: value, ...rest} = copy.document
        const filled = value === undefined ? {...rest, [step.field]: FILLED[step.field]} : rest
        const document =
          this.plan.shared && step.field in FILLED
            ? filled
            : {...copy.document, [step.field]: OTHER[step.field](value)}
        return this.isEditable(on) ? {[on]: {...copy, document}} : undefined
      }
      case 'publish':
        return this.state[on] && this.isPublishable(on)
          ? {[on]: undefined, live: copyAs('live', copy)}
          : undefined
      case 'unpublish': {
        const situation = this.situation(on)
        const isRefused =
          situation && this.engine.unpublishRefusals(situation, actorOf(step.who))[0]
        return live && !isRefused ? {live: undefined, draft: draft ?? copy} : undefined
      }
      case 'discard': {
        const situation = this.situation(on)
        const isRefused = situation && this.engine.discardRefusals(situation, actorOf(step.who))[0]
        const isAllThatIsLeft = on === 'draft' && !live
        return this.state[on] && !isRefused && !isAllThatIsLeft ? {[on]: undefined} : undefined
      }
      case 'patchLive': {
        if (!live || wasPatched) return undefined
        const history = [...live.history, this.past.length]
        return {wasPatched: true, live: {...live, history, document: {...live.document, price: 2}}}
      }
    }
  }

  private command({on, who, command}: Extract<Step, {do: 'command'}>, copy: Copy) {
    const situation = this.situation(on)
    const context = {
      actor: {...actorOf(who), isRobot: this.plan.robots?.includes(who)},
      now: '2026-06-01T12:00:00Z',
      commandId: `c${this.past.length}`,
    }
    const decision = situation && this.engine.decide(situation, command, context)
    if (!decision?.ok) return undefined
    // It is for the record alone, and has to leave every copy as it is.
    if (command.type === 'stillCorrect' && decision.change.entries.length === 0) return {}

    const keepRecord = this.past.length >= 2
    const change = {...decision.change, workflow: {...decision.change.workflow, keepRecord}}
    const {live, draft} = this.state
    const appending = editOf(copy.document, change, 'plain')
    const whole = applyEdit(copy.document, appending)
    const edit =
      this.plan.trimTrail && keepRecord
        ? this.engine.trimmed(
            appending,
            whole,
            situationOf(change.workflow, {document: whole, live: live?.document}, situation.facts),
          )
        : appending
    const sight = this.sight(on)
    const changed = {
      document: edit.trail ? applyEdit(copy.document, edit) : whole,
      observed: actsOf(who, command, change.status).reduce(
        (observed, act) => observe(observed, act, sight),
        copy.observed,
      ),
      history: [...copy.history, this.past.length],
      overwrites: command.type === 'overwrite' ? live?.history.at(-1) : copy.overwrites,
    }
    const takenDown = change.unpublish &&
      live && {live: undefined, draft: draft ?? this.copy('draft')}
    const {record} = this.state
    const added = edit.record ? this.engine.toRecord(record, this.earlier(on), edit.record) : []
    return {...takenDown, [on]: changed, record: [...record, ...added]}
  }

  /** The entries that the record does not have yet. */
  private earlier(side: Side) {
    const copies = [this.state.live?.document, this.copy(side).document]
    return (this.unrecorded[side] ??= this.engine.unrecordedIn(copies))
  }

  private closeTasks(on: Side, copy: Copy) {
    const situation = this.situation(on)
    const {place, state} = situation?.position ?? {}
    const tasks = state === 'placed' && place.kind === 'stage' ? tasksIn(situation, place) : []
    const closed = tasks
      .filter((task) => task.state !== 'done')
      .map(({taskId: id, visitKey}) => ({id, visitKey, title: 'Check', closed: true}))
    if (closed.length === 0) return undefined
    const observed = observe(
      copy.observed,
      {who: 'cora', did: 'task', isDone: true},
      this.sight(on),
    )
    return {[on]: {...copy, observed}, closedTasks: [...this.state.closedTasks, ...closed]}
  }

  private lookUp(side: Side): Situation | undefined {
    const {live, closedTasks} = this.state
    const {document} = this.copy(side)
    const lookup = this.engine.lookUp({document, live: live?.document ?? null})
    if (lookup.state === 'blocked') throw new Error(lookup.refusal.message)
    if (lookup.state === 'none') return undefined
    const {situation} = lookup
    const tasks = this.plan.studioTasks
      ? {source: 'tasks', tasks: closedTasks}
      : {source: 'checklist'}
    return {
      ...situation,
      facts: {
        ...situation.facts,
        tasks,
        comments: {source: 'comments', open: this.state.hasOpenComment ? ['thread'] : []},
      },
    }
  }
}

function copyAs(side: keyof typeof IDS, copy: Copy): Copy {
  const observed = side === 'live' ? {...copy.observed, isDown: undefined} : copy.observed
  return {...copy, observed, document: {...copy.document, _id: IDS[side]}}
}

/** What someone who watched the screen would say happened. */
function actsOf(who: string, command: Command, status: string): Act[] {
  const to = Number(status.replace('off', ''))
  const move: Act = {who, did: 'move', to}
  switch (command.type) {
    case 'move':
      return [
        status.startsWith('off')
          ? {who, did: 'takeOffRamp', to}
          : {...move, override: command.override},
      ]
    case 'requestChanges':
      return [{...move, did: 'requestChanges'}]
    case 'approve':
    case 'restart':
      return [{who, did: command.type}, move]
    case 'bypass':
      return [{who, did: 'bypass', to}]
    case 'migrate':
      return [{who, did: 'migrate', content: command.content}]
    case 'tick':
      return [{who, did: 'task', isDone: command.done}]
    case 'confirm':
    case 'withdrawApproval':
    case 'requestUnpublishing':
    case 'declineUnpublishing':
    case 'takeDown':
    case 'override':
      return [{who, did: command.type}]
    default:
      return [{who, did: 'other'}]
  }
}

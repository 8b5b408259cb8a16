import type {Refusal, Refusals} from '../refusal'
import type {Actor} from '../roles'
import type {TrailEntry} from '../trail/entry'

/** Something that a person asks for. Any command can carry a `reason` for the trail. */
export type Command = {readonly reason?: string} & (
  | ({readonly type: 'move'; readonly to: string; readonly override?: boolean} & Handover)
  /** Records the first stage, which creates its tasks. */
  | {readonly type: 'start'}
  /** Begins a new round: after a sign-off, for a stranded document, or in another workflow. */
  | ({readonly type: 'restart'} & Handover)
  /** With `advance`, the document also moves on, or nothing happens. */
  | ({readonly type: 'approve'; readonly advance?: boolean} & Handover)
  | {readonly type: 'withdrawApproval'}
  | {readonly type: 'requestChanges'; readonly to?: string}
  /** Without a `userId`, the role is unassigned. */
  | {readonly type: 'assign'; readonly role: string; readonly userId?: string}
  | {readonly type: 'tick'; readonly task: string; readonly done: boolean}
  /** Opens the current stage's completion gate, so that the document can be published from it. */
  | {readonly type: 'override'}
  /** Accepts that publishing replaces the live copy as it is now. It takes a reason. */
  | {readonly type: 'overwrite'}
  /** Records that every publish gate is open, which makes Studio validate the document again. */
  | {readonly type: 'recheck'}
)

export type CommandOf<Type extends Command['type']> = Extract<Command, {type: Type}>

const COMMAND_TYPES: Readonly<Record<Command['type'], true>> = {
  move: true,
  start: true,
  restart: true,
  approve: true,
  withdrawApproval: true,
  requestChanges: true,
  assign: true,
  tick: true,
  override: true,
  overwrite: true,
  recheck: true,
}

/** Plain JavaScript can pass anything, and that is the caller's mistake rather than a refusal. */
export function requireKnownCommand(command: Command | undefined): void {
  if (command && Object.hasOwn(COMMAND_TYPES, command.type)) return
  const known = Object.keys(COMMAND_TYPES).join(', ')
  throw new TypeError(
    `\`command.type\` must be one of ${known}, not ${JSON.stringify(command?.type)}`,
  )
}

/** What goes to the tasks of the stage being entered. */
export interface Handover {
  /** Becomes a comment on each new task. */
  readonly note?: string
  /** User ids by task template index, in place of the role's assignee. */
  readonly assignees?: Readonly<Record<number, string | undefined>>
}

/** Who is acting, and when. */
export interface Act {
  readonly actor: Actor
  /** An ISO 8601 time. */
  readonly now: string
  /** Unique to the command and kept across its retries. Its entries' keys begin with it. */
  readonly commandId: string
}

/** What a command adds to the trail, or why it cannot. */
export type Ruling =
  | {readonly ok: true; readonly entries: readonly TrailEntry[]}
  | {readonly ok: false; readonly refusals: Refusals}

export function refused(...refusals: Refusals): Ruling {
  return {ok: false, refusals}
}

/** Grants the entry unless a gate is shut. The entry is only made when it is needed. */
export function unless([first, ...rest]: readonly Refusal[], entry: () => TrailEntry): Ruling {
  return first ? refused(first, ...rest) : {ok: true, entries: [entry()]}
}

/** Puts earlier entries in front of a ruling. If it is a refusal, they are not written either. */
export function precededBy(entries: readonly TrailEntry[], ruling: Ruling): Ruling {
  return ruling.ok ? {ok: true, entries: [...entries, ...ruling.entries]} : ruling
}

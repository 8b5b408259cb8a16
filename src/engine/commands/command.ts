import type {ContentDocument} from '../content/document'
import type {Actor} from '../definition/roles'
import type {Place} from '../definition/workflow'
import type {Unchecked} from '../json'
import type {Situation} from '../situation'
import type {Attachment} from '../trail/entry'
import type {Decision} from './decision'

/** Something that a person asks for. Any command can carry a `reason` for the trail, and an `attachment`. */
export type Command = {
  readonly reason?: string
  readonly attachment?: Attachment
  /** On a page's command, and then on the same for each of its parts: the page's published id. No gate reads it. */
  readonly sentWith?: string
} & (
  | ({readonly type: 'move'; readonly to: string; readonly override?: boolean} & Handover)
  /** Records the first stage, which creates its tasks. */
  | {readonly type: 'start'}
  /** Begins a new round: after a sign-off, for a stranded document, or in another workflow. */
  | ({readonly type: 'restart'} & Handover)
  /** With `advance`, the document also moves on, or nothing happens. */
  | ({readonly type: 'approve'; readonly advance?: boolean} & Handover)
  | {readonly type: 'withdrawApproval'}
  /** Has the notifier send the request for approval again, with new links. */
  | {readonly type: 'askAgain'}
  /** A submitter accepts the content as others have edited it. */
  | {readonly type: 'confirm'}
  | {readonly type: 'requestChanges'; readonly to?: string}
  /** Without a `userId`, the role is unassigned. */
  | {readonly type: 'assign'; readonly role: string; readonly userId?: string}
  /** The day by which this should be live, as `YYYY-MM-DD`. Without `date`, there is none. */
  | {readonly type: 'setDeadline'; readonly date?: string}
  /** An owner has read the live page, and it stands. It goes only in the record. */
  | {readonly type: 'stillCorrect'}
  | {readonly type: 'tick'; readonly task: string; readonly done: boolean}
  /** Opens the current stage's completion gate, so that the document can be published from it. */
  | {readonly type: 'override'}
  /** Accepts that publishing replaces the live copy as it is now. It takes a reason. */
  | {readonly type: 'overwrite'}
  /** Records that every publish gate is open, which makes Studio validate the document again. */
  | {readonly type: 'recheck'}
  /** Signs this content off at once, from any stage. It takes a reason, and one of `bypassRoles`. */
  | {readonly type: 'bypass'}
  /** A second person has looked at what was published without review. */
  | {readonly type: 'acknowledge'}
  /** Asks those with one of `unpublishRoles` to take the live copy down. It takes a reason. */
  | {readonly type: 'requestUnpublishing'}
  | {readonly type: 'declineUnpublishing'}
  /** Removes the live copy, as was requested. */
  | {readonly type: 'takeDown'}
  /** Carries approvals over to `content`, which is what the patch makes of the document. */
  | ({readonly type: 'migrate'; readonly content: ContentDocument} & ContentPatch)
  /** Says that the actor replaced this copy with one that lacks its entries, as an importer does. */
  | {readonly type: 'noteReplacement'}
  /** Says that the actor removed the live copy `at` a time, other than by a command on this copy. */
  | {readonly type: 'noteTakeDown'; readonly at?: string}
  /** The publisher says, as the reason, why it did not publish. */
  | {readonly type: 'notePublishFailure'}
)

/** Paths are written as in any of Sanity's patches. */
export interface ContentPatch {
  readonly set?: Unchecked
  readonly unset?: readonly string[]
}

export type CommandOf<Type extends Command['type']> = Extract<Command, {type: Type}>

/** What a move takes, apart from where it goes. */
export type MoveOptions = Omit<CommandOf<'move'>, 'type' | 'to'>

/** What goes to the tasks of the stage being entered. */
export interface Handover {
  /** Becomes a comment on each new task. */
  readonly note?: string
  /** User ids by task template index, in place of the role's assignee. Null is nobody. */
  readonly assignees?: Readonly<Record<number, string | null | undefined>>
}

/** Who is acting, and when. */
export interface CommandContext {
  readonly actor: Actor
  /** An ISO 8601 time. */
  readonly now: string
  /** Unique to the command and kept across its retries. Its entries' keys begin with it. */
  readonly commandId: string
  /** The id of the person for whom the actor, a robot or an agent, acts. */
  readonly onBehalfOf?: string
  /** The actor answered a review link. */
  readonly link?: {readonly guestName?: string}
}

export type Decide<Type extends Command['type']> = (
  situation: Situation,
  command: CommandOf<Type>,
  context: CommandContext,
) => Decision

/** For a command that means nothing to a stranded document. It is told where the document is. */
export type DecideInPlace<Type extends Command['type']> = (
  ...given: [...Parameters<Decide<Type>>, place: Place]
) => Decision

import type {Breach} from '../../engine/questions/breaches'
import type {List} from '../../engine/wording'

/** A member of the project, or someone who was one. */
export interface WorkflowPerson {
  readonly id: string
  readonly name: string
  readonly email?: string
}

export interface WorkflowDocumentRef {
  /** The published id. */
  readonly id: string
  readonly type: string
  readonly title: string
  /** Opens it in Studio. */
  readonly url: string
  /** The release of the version that it is about, if it is about one. */
  readonly release?: string
}

/** A stage or an off-ramp. */
export interface WorkflowPlaceRef {
  readonly slug: string
  readonly label: string
}

/** What a review link is for. It is no secret until it is signed for one person. */
export interface WorkflowReview {
  /** The id of the draft or the version. */
  readonly documentId: string
  readonly visitKey: string
  readonly fingerprint: string
  /** Those whose role has `approveByLink`. */
  readonly userIds: readonly string[]
}

interface Reviewable {
  /** Under `approvalFromEach`: the labels of the roles that still have to approve: `{all}` of them, or any in a plain list. */
  readonly missingRoles?: List
  /** Present where someone could approve by link. */
  readonly review?: WorkflowReview
  /** The recipient's own link. Only a personal channel gets one. */
  readonly reviewUrl?: string
}

interface BaseEvent {
  /** The same each time that this event is delivered, so a receiver can drop a repeat. */
  readonly id: string
  /** Never the person who acted. */
  readonly recipients: readonly WorkflowPerson[]
  /** The locale to word it in, where the server has a `locale`. */
  readonly locale?: string
}

interface DocumentEvent extends BaseEvent {
  readonly document: WorkflowDocumentRef
  readonly workflow: {readonly id: string; readonly title: string}
}

/** Something that a person did, read from the trail. */
export interface WorkflowTrailEvent extends DocumentEvent, Reviewable {
  readonly type:
    | 'approval-needed'
    | 'confirmation-needed'
    | 'changes-requested'
    | 'off-ramp'
    | 'override'
    | 'assigned'
    | 'moved'
    | 'approved'
    | 'published'
    | 'replaced'
    | 'bypass'
    | 'task-assigned'
    | 'publishing-needed'
    | 'approval-voided'
    | 'link-renewed'
    | 'unpublishing-requested'
    | 'unpublishing-declined'
    | 'unpublished'
    | 'publish-failed'
  readonly actor: WorkflowPerson
  /** An ISO 8601 time. */
  readonly at: string
  /** Where the document is afterwards. */
  readonly to: WorkflowPlaceRef
  readonly from?: WorkflowPlaceRef
  readonly reason?: string
  /** For `assigned`: the role's label, and who got it. */
  readonly assignment?: {readonly role: string; readonly assignee: WorkflowPerson}
  /** For `changes-requested`: how many threads of comments were open, if any were. */
  readonly openThreads?: number
  /** For `override`: it passed open comments. */
  readonly passesComments?: boolean
  /** It was done to a page and its parts at once. This is the id of the page, which may be this document. */
  readonly sentWith?: string
  /** There are no recipients: the place has `enableNotifications` off, or the event of a part's page says it all. */
  readonly isMuted: boolean
  /** Those whom it would be for have left or are away, so it goes to `escalateTo` or the administrators. */
  readonly isEscalated?: boolean
}

/** A live document did not pass its workflow. */
export interface WorkflowViolationEvent extends DocumentEvent {
  readonly type: 'violation'
  /** `named` is the person in whose name the entry is. */
  readonly breaches: readonly (Breach & {readonly named?: WorkflowPerson})[]
}

/** Live documents came with their trails, as in an import, so their reviews cannot be verified. It accuses nobody. */
export interface WorkflowUnverifiedEvent extends DocumentEvent {
  readonly type: 'unverified'
  /** All that one run found. `document` is the first. */
  readonly documents: readonly WorkflowDocumentRef[]
}

/** Too few members are left who could give a stage's approvals. The document is the definition. */
export interface WorkflowQuorumEvent extends DocumentEvent {
  readonly type: 'quorum-lost'
  readonly stage: WorkflowPlaceRef
  readonly possible: number
  readonly required: number
  /** Under `approvalFromEach`: the labels of the roles that cannot all be filled. */
  readonly roles: readonly string[]
}

export interface WorkflowReminder extends Reviewable {
  readonly document: WorkflowDocumentRef
  readonly stage: WorkflowPlaceRef
  readonly waitsFor:
    | 'approval'
    | 'confirmation'
    | 'changes'
    | 'publishing'
    | 'work'
    | 'unpublishing'
    | 'second-look'
    | 'restart'
    /** It waits for nothing else from this person, and has a deadline. */
    | 'deadline'
    /** A live page is due for review. */
    | 'check'
  /** From two working days before it. */
  readonly deadline?: {readonly day: string; readonly isMissed: boolean}
  /** Those whom it would wait for have left, or are away. */
  readonly isEscalated: boolean
  /** Whole working days that it has waited. For a `check`, all the days since the last. */
  readonly days: number
  readonly isOverdue: boolean
}

/** One person's digest for a day. */
export interface WorkflowReminderEvent extends BaseEvent {
  readonly type: 'reminder'
  /** The overdue ones first, then those that have waited longest. At most 50, except for a guest. */
  readonly items: readonly WorkflowReminder[]
  readonly total: number
}

export type WorkflowEvent =
  | WorkflowTrailEvent
  | WorkflowViolationEvent
  | WorkflowReminderEvent
  | WorkflowQuorumEvent
  | WorkflowUnverifiedEvent

/** Where events go. Anything with a name and a `send` is one. */
export interface WorkflowChannel {
  /** Receipts are kept under it, so it has to be unique and to stay the same. */
  readonly name: string
  /** Gets an event once for each recipient, and a person at most once for each click. */
  readonly personal?: boolean
  /** To reject is to ask for another try later. */
  send(event: WorkflowEvent): void | Promise<void>
  /** Sends several as one message: a sweep's alarms, or a digest. Without it, each is sent by itself. */
  sendMany?(events: readonly WorkflowEvent[]): void | Promise<void>
  /** On a personal channel: after this many in ten minutes, a person's messages wait for `catchUp`. */
  readonly batchAfter?: number
}

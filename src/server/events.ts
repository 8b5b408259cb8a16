import type {Breach} from '../engine/questions/breaches'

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
  /** The place has `enableNotifications` off, so there are no recipients. */
  readonly isMuted: boolean
}

/** A live document did not pass its workflow. */
export interface WorkflowViolationEvent extends DocumentEvent {
  readonly type: 'violation'
  readonly breaches: readonly Breach[]
}

/** Too few members are left who could give a stage's approvals. The document is the definition. */
export interface WorkflowQuorumEvent extends DocumentEvent {
  readonly type: 'quorum-lost'
  readonly stage: WorkflowPlaceRef
  readonly possible: number
  readonly required: number
}

export interface WorkflowReminder extends Reviewable {
  readonly document: WorkflowDocumentRef
  readonly stage: WorkflowPlaceRef
  /** Whole days in that stage. */
  readonly days: number
  readonly isOverdue: boolean
}

/** One person's digest for a day. */
export interface WorkflowReminderEvent extends BaseEvent {
  readonly type: 'reminder'
  /** The overdue ones first, then those that have waited longest. At most 50. */
  readonly items: readonly WorkflowReminder[]
  readonly total: number
}

export type WorkflowEvent =
  WorkflowTrailEvent | WorkflowViolationEvent | WorkflowReminderEvent | WorkflowQuorumEvent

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

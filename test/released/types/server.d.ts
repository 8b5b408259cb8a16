import { r as ContentDocument, s as TrailEntry } from "./_chunks-dts/situation.js";
import { t as Refusal } from "./_chunks-dts/backend.js";
import { SanityClient } from "@sanity/client";
/** One way in which a live document did not pass its workflow. */
interface Breach {
  readonly kind: 'wrong-stage' | 'approvals-missing' | 'content-changed' | 'broken-trail' | 'taken-down';
  readonly refusal: Refusal;
  /** The entry that the rules would have refused. */
  readonly entry?: TrailEntry;
}
/** A member of the project, or someone who was one. */
interface WorkflowPerson {
  readonly id: string;
  readonly name: string;
  readonly email?: string;
}
interface WorkflowDocumentRef {
  /** The published id. */
  readonly id: string;
  readonly type: string;
  readonly title: string;
  /** Opens it in Studio. */
  readonly url: string;
}
/** A stage or an off-ramp. */
interface WorkflowPlaceRef {
  readonly slug: string;
  readonly label: string;
}
/** What a review link is for. It is no secret until it is signed for one person. */
interface WorkflowReview {
  /** The id of the draft or the version. */
  readonly documentId: string;
  readonly visitKey: string;
  readonly fingerprint: string;
  /** Those whose role has `approveByLink`. */
  readonly userIds: readonly string[];
}
interface Reviewable {
  /** Present where someone could approve by link. */
  readonly review?: WorkflowReview;
  /** The recipient's own link. Only a personal channel gets one. */
  readonly reviewUrl?: string;
}
interface BaseEvent {
  /** The same each time that this event is delivered, so a receiver can drop a repeat. */
  readonly id: string;
  /** Never the person who acted. */
  readonly recipients: readonly WorkflowPerson[];
}
interface DocumentEvent extends BaseEvent {
  readonly document: WorkflowDocumentRef;
  readonly workflow: {
    readonly id: string;
    readonly title: string;
  };
}
/** Something that a person did, read from the trail. */
interface WorkflowTrailEvent extends DocumentEvent, Reviewable {
  readonly type: 'approval-needed' | 'confirmation-needed' | 'changes-requested' | 'off-ramp' | 'override' | 'assigned' | 'moved' | 'approved' | 'published' | 'replaced' | 'bypass' | 'task-assigned' | 'publishing-needed' | 'approval-voided' | 'unpublishing-requested' | 'unpublishing-declined' | 'unpublished' | 'publish-failed';
  readonly actor: WorkflowPerson;
  /** An ISO 8601 time. */
  readonly at: string;
  /** Where the document is afterwards. */
  readonly to: WorkflowPlaceRef;
  readonly from?: WorkflowPlaceRef;
  readonly reason?: string;
  /** For `assigned`: the role's label, and who got it. */
  readonly assignment?: {
    readonly role: string;
    readonly assignee: WorkflowPerson;
  };
  /** The place has `enableNotifications` off, so there are no recipients. */
  readonly isMuted: boolean;
}
/** A live document did not pass its workflow. */
interface WorkflowViolationEvent extends DocumentEvent {
  readonly type: 'violation';
  readonly breaches: readonly Breach[];
}
/** Too few members are left who could give a stage's approvals. The document is the definition. */
interface WorkflowQuorumEvent extends DocumentEvent {
  readonly type: 'quorum-lost';
  readonly stage: WorkflowPlaceRef;
  readonly possible: number;
  readonly required: number;
}
interface WorkflowReminder extends Reviewable {
  readonly document: WorkflowDocumentRef;
  readonly stage: WorkflowPlaceRef;
  /** Whole days in that stage. */
  readonly days: number;
  readonly isOverdue: boolean;
}
/** One person's digest for a day. */
interface WorkflowReminderEvent extends BaseEvent {
  readonly type: 'reminder';
  /** The overdue ones first, then those that have waited longest. At most 50. */
  readonly items: readonly WorkflowReminder[];
  readonly total: number;
}
type WorkflowEvent = WorkflowTrailEvent | WorkflowViolationEvent | WorkflowReminderEvent | WorkflowQuorumEvent;
/** Where events go. Anything with a name and a `send` is one. */
interface WorkflowChannel {
  /** Receipts are kept under it, so it has to be unique and to stay the same. */
  readonly name: string;
  /** Gets an event once for each recipient, and a person at most once for each click. */
  readonly personal?: boolean;
  /** To reject is to ask for another try later. */
  send(event: WorkflowEvent): void | Promise<void>;
  /** Sends several as one message: a sweep's alarms, or a digest. Without it, each is sent by itself. */
  sendMany?(events: readonly WorkflowEvent[]): void | Promise<void>;
  /** On a personal channel: after this many in ten minutes, a person's messages wait for `catchUp`. */
  readonly batchAfter?: number;
}
declare const WORDING: {
  readonly moved: "{{actor}} moved \"{{title}}\" to {{stage}}";
  readonly 'approval-needed': "\"{{title}}\" needs approval in {{stage}}";
  readonly 'confirmation-needed': "\"{{title}}\" was edited after you submitted it, and needs your confirmation";
  readonly approved: "{{actor}} approved \"{{title}}\" at the {{stage}} stage";
  readonly 'changes-requested': "{{actor}} requested changes to \"{{title}}\"";
  readonly 'off-ramp': "{{actor}} moved \"{{title}}\" to {{stage}}";
  readonly override: "{{actor}} overrode the open tasks of \"{{title}}\"";
  readonly assigned: "{{actor}} assigned {{assignee}} as {{role}} on \"{{title}}\"";
  readonly published: "{{actor}} published \"{{title}}\"";
  readonly replaced: "{{actor}} replaced \"{{title}}\", which lost its review and is back in {{stage}}";
  readonly bypass: "{{actor}} let \"{{title}}\" go live without review. Please look at it";
  readonly 'task-assigned': "You have a task in {{stage}} on \"{{title}}\"";
  readonly 'publishing-needed': "\"{{title}}\" is approved, and needs someone to publish it";
  readonly 'approval-voided': "\"{{title}}\" was edited after {{actor}} approved it, so that approval no longer counts";
  readonly 'unpublishing-requested': "{{actor}} asks for \"{{title}}\" to be unpublished";
  readonly 'unpublishing-declined': "{{actor}} declined to unpublish \"{{title}}\"";
  readonly unpublished: "{{actor}} unpublished \"{{title}}\", as requested";
  readonly 'quorum-lost': "Approvals that {{stage}} needs in the workflow \"{{title}}\": {{required}}. People who could give them: {{possible}}";
  readonly 'publish-failed': "\"{{title}}\" could not be published";
  readonly review: "Review it";
  readonly 'review.language': "en";
  readonly 'review.intro': "{{reviewer}}, this needs your approval in {{stage}}.";
  readonly 'review.submitted-by': "{{name}} submitted it.";
  readonly 'review.attachment': "Attachment: {{name}}";
  readonly 'review.preview': "See it on the site";
  readonly 'review.changes': "What changed";
  readonly 'review.no-changes': "It is the same as what is published.";
  readonly 'review.reason': "Comment, or what needs to change";
  readonly 'review.approve': "Approve";
  readonly 'review.request-changes': "Request changes";
  readonly 'review.unreadable': "Your answer could not be read, or was too long. Try again.";
  readonly 'review.approved': "Approved";
  readonly 'review.approved.more': "Thank you. You can close this page.";
  readonly 'review.changes-requested': "Changes requested";
  readonly 'review.changes-requested.more': "The document has gone back to its author, with your comment.";
  readonly 'review.answered': "You have answered already";
  readonly 'review.answered.more': "Nothing more has been changed.";
  readonly 'review.invalid': "This link is not valid";
  readonly 'review.invalid.more': "Open it from the email again, and check that all of it was copied.";
  readonly 'review.expired': "This link has expired";
  readonly 'review.expired.more': "While the document waits for you, each reminder has a new one.";
  readonly 'review.outdated': "This link is out of date";
  readonly 'review.outdated.more': "The document has been edited or moved since it was sent. Nothing was changed.";
  readonly 'review.not-allowed': "You cannot review this document";
  readonly 'review.not-allowed.more': "Your role has changed since this link was sent. Nothing was changed.";
  readonly 'review.failed': "That did not work";
  readonly 'review.failed.more': "Open the link again in a moment, to see whether your answer arrived.";
  readonly many: "Workflow updates: {{count}}";
  readonly 'many.violations': "Documents that did not pass their workflow: {{count}}";
  readonly 'violation.taken-down': "\"{{title}}\" was taken down by someone who may not";
  readonly violation: "\"{{title}}\" is live without having passed its workflow";
  readonly 'violation.entry': "The entry of {{time}} by {{user}} breaks the rules: {{refusal}}";
  readonly 'violation.wrong-stage': "It is live, but in {{stage}}, which does not allow publishing.";
  readonly reminder: "Documents waiting for you: {{count}}";
  readonly 'reminder.item': "{{title}} ({{stage}}, days waiting: {{days}})";
  readonly 'reminder.overdue': "{{title}} ({{stage}}, overdue, days waiting: {{days}})";
  readonly 'reminder.more': "And {{count}} more.";
  readonly open: "Open in Studio";
  readonly recipients: "For: {{names}}";
};
/** Replacements for the English. A violation's reasons are under `refusal.<cause>`. */
type WorkflowWording = Partial<Record<keyof typeof WORDING | `refusal.${string}`, string>>;
interface WorkflowDeliveryOptions {
  /** For each attempt. Default: 10 seconds. */
  readonly timeoutMs?: number;
  /** Within one run. A later run tries again in any case. Default: 3. */
  readonly attempts?: number;
}
interface Mail {
  from: string;
  to: {
    name: string;
    address: string;
  };
  subject: string;
  text: string;
  html: string;
  messageId: string;
  headers: Record<string, string>;
}
interface WorkflowEmailOptions extends WorkflowDeliveryOptions {
  /** What nodemailer's `createTransport` returns. */
  readonly transport: {
    sendMail(mail: Mail): Promise<unknown>;
  };
  readonly from: string;
  /** Other words, for everyone or by recipient. What is left out stays English. */
  readonly wording?: WorkflowWording | ((recipient: WorkflowPerson) => WorkflowWording | undefined);
  /** After this many emails to a person in ten minutes, the rest wait for one digest from the next `catchUp`. */
  readonly batchAfter?: number;
  /** Default: `email`. */
  readonly name?: string;
}
/** Mails each recipient, in HTML and in plain text. */
declare function emailChannel(options: WorkflowEmailOptions): WorkflowChannel;
interface WorkflowSlackOptions extends WorkflowDeliveryOptions {
  /** The address of an incoming webhook. */
  readonly url: string;
  /** The events to post. Default: all but those that speak to one person, such as reminders. */
  readonly types?: readonly WorkflowEvent['type'][];
  readonly wording?: WorkflowWording;
  /** Default: `slack`. */
  readonly name?: string;
}
/** Posts each event to the Slack channel of an incoming webhook. */
declare function slackChannel(options: WorkflowSlackOptions): WorkflowChannel;
interface WorkflowWebhookChannelOptions extends WorkflowDeliveryOptions {
  readonly url: string;
  /** Signs each request the way Sanity signs its own, so `@sanity/webhook` can verify it. */
  readonly secret: string;
  /** Default: `webhook`. */
  readonly name?: string;
}
/** Posts each event as JSON, signed, with an `Idempotency-Key` that a repeat shares. */
declare function webhookChannel(options: WorkflowWebhookChannelOptions): WorkflowChannel;
/** One message on one channel. On a personal channel, the event has one recipient. */
interface WorkflowDelivery {
  readonly channel: string;
  readonly event: WorkflowEvent;
}
interface WorkflowFailure {
  readonly error: unknown;
  /** Absent when it failed before there was anything to deliver. */
  readonly delivery?: WorkflowDelivery;
}
/** What one call of the notifier did. */
interface WorkflowReport {
  readonly sent: WorkflowDelivery[];
  readonly failed: WorkflowFailure[];
  /** The live documents whose last round the watchdog could not verify, for want of history. */
  readonly unverified: WorkflowDocumentRef[];
}
/** Thrown once everything else has been tried. What failed is tried again by a later call. */
declare class WorkflowDeliveryError extends AggregateError {
  readonly report: WorkflowReport;
  readonly name = "WorkflowDeliveryError";
  constructor(report: WorkflowReport);
}
interface WorkflowReminderOptions {
  /** Also lists what has waited longer than this, overdue or not. Default: 3. */
  readonly afterDays?: number;
  /** The IANA time zone in which a day begins. Default: UTC. */
  readonly timeZone?: string;
}
interface WorkflowReviewLinkOptions {
  /** Where the review handler is mounted. */
  readonly url: string;
  /** The handler's too. At least 32 characters. */
  readonly secret: string;
  /** Default: 7. */
  readonly expiresInDays?: number;
}
interface WorkflowWatchdogOptions {
  /** Types not to check, such as `liveEdit` types, which have no publish to gate. */
  readonly exclude?: readonly string[];
  /** The ids of the users to tell. Default: the project's administrators. */
  readonly recipients?: readonly string[];
  /** The ids of robots that may write entries in people's names, as the notifier's own token may. */
  readonly trustedRobots?: readonly string[];
}
interface WorkflowNotifierOptions {
  /** A client with a token that can read drafts and members, and write the receipts. */
  readonly client: SanityClient;
  /** The workspace's address, such as `https://example.sanity.studio/news`. */
  readonly studioUrl: string;
  readonly channels: readonly WorkflowChannel[];
  /** Nothing from before this is sent. Default: five minutes before the notifier's first run. */
  readonly since?: Date;
  /** `false` stops `handle` from checking published documents. */
  readonly watchdog?: WorkflowWatchdogOptions | false;
  /** Gives approvers whose role has `approveByLink` a link of their own, on personal channels. */
  readonly reviewLinks?: WorkflowReviewLinkOptions;
}
/** Each method is safe to repeat and to run at the same time as itself. */
interface WorkflowNotifier {
  /** Sends a changed document's news. Given a published id, it also checks the live copy. */
  handle(documentId: string): Promise<WorkflowReport>;
  /** Sends what failed, or had no trigger, in the last seven days. Run it on a schedule. */
  catchUp(): Promise<WorkflowReport>;
  /** Sends each person one digest a day of what is overdue or has waited too long. */
  remind(options?: WorkflowReminderOptions): Promise<WorkflowReport>;
  /** Checks every live document. It lists all violations, and sends those that are new. */
  sweep(options?: {
    readonly since?: Date;
  }): Promise<WorkflowReport & {
    violations: WorkflowViolationEvent[];
  }>;
}
/** Its methods reject with a `WorkflowDeliveryError` when a message could not be delivered. */
declare function createWorkflowNotifier(options: WorkflowNotifierOptions): WorkflowNotifier;
interface WorkflowWebhookOptions {
  readonly notifier: Pick<WorkflowNotifier, 'handle'>;
  /** The secret that the webhook was given in Sanity. */
  readonly secret: string;
  /** How far a signature's time may be from now. Default: five minutes. */
  readonly maxAgeMs?: number;
  /** Default: 64 kB. The projection `{_id}` is all that is read. */
  readonly maxBytes?: number;
}
/** A route for Sanity's webhooks. It believes nothing in a request but a signed document id. */
declare function createWorkflowWebhookHandler({ notifier, secret, maxAgeMs, maxBytes }: WorkflowWebhookOptions): (request: Request) => Promise<Response>;
interface WorkflowPublisherOptions {
  /** A client whose token can publish, and read history and members. */
  readonly client: SanityClient;
  /** The ids of robots that may write entries in people's names, as the client's own token may. */
  readonly trustedRobots?: readonly string[];
}
/** What became of one draft. */
interface WorkflowPublication {
  readonly documentId: string;
  /** `waiting`: it is not due. `refused`: it is, and its trail now says why it was not published. */
  readonly state: 'published' | 'waiting' | 'refused';
  readonly refusals: readonly Refusal[];
}
/** Each method is safe to repeat, and to run at the same time as itself. */
interface WorkflowPublisher {
  /** Publishes a changed document's draft, if it is in a stage with `autoPublish` and its round is verified. */
  handle(documentId: string): Promise<WorkflowPublication>;
  /** The same for every draft in such a stage. Run it on a schedule. */
  catchUp(): Promise<WorkflowPublication[]>;
}
/** Publishes what people who cannot publish have had reviewed. When in doubt, it publishes nothing. */
declare function createWorkflowPublisher({ client: given, trustedRobots }: WorkflowPublisherOptions): WorkflowPublisher;
interface WorkflowReviewHandlerOptions {
  /** A client whose token can write drafts. The publisher has to have the same one, or trust it. */
  readonly client: SanityClient;
  /** The one that the notifier's `reviewLinks` has. */
  readonly secret: string;
  /** The address at which the site shows this draft or version, if it can. */
  readonly previewUrl?: (document: ContentDocument) => string | undefined | Promise<string | undefined>;
  /** Other words, for everyone or by reviewer. What is left out stays English. */
  readonly wording?: WorkflowWording | ((reviewer: WorkflowPerson) => WorkflowWording | undefined);
}
/** A route for review links. GET only shows, because mail scanners follow links. POST answers. */
declare function createWorkflowReviewHandler(options: WorkflowReviewHandlerOptions): (request: Request) => Promise<Response>;
export { type WorkflowChannel, WorkflowDeliveryError, type WorkflowEmailOptions, type WorkflowEvent, type WorkflowNotifier, type WorkflowNotifierOptions, type WorkflowPerson, type WorkflowPublication, type WorkflowPublisher, type WorkflowPublisherOptions, type WorkflowQuorumEvent, type WorkflowReminderEvent, type WorkflowReport, type WorkflowReview, type WorkflowReviewHandlerOptions, type WorkflowReviewLinkOptions, type WorkflowSlackOptions, type WorkflowTrailEvent, type WorkflowViolationEvent, type WorkflowWebhookChannelOptions, type WorkflowWebhookOptions, type WorkflowWording, createWorkflowNotifier, createWorkflowPublisher, createWorkflowReviewHandler, createWorkflowWebhookHandler, emailChannel, slackChannel, webhookChannel };
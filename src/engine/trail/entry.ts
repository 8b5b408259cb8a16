import {isGuest} from '../definition/roles'
import {isRecord, recordsOf, textOf, textsOf, type Unchecked} from '../json'
import {type Day, isDay} from '../time/days'
import {EVENTS, isEvent, type TrailEvent} from './events'
import {type DigestList, unpack} from './packing'

/** One item of a document's `statuses`. The status fields name the stage it is in afterwards. */
export interface TrailEntry {
  readonly _key: string
  readonly statusSlug: string
  readonly statusLabel: string
  readonly statusIcon?: string
  readonly completedAt: string
  readonly completedBy: {readonly userId: string}
  readonly reason?: string
  /** Absent in entries from before this plugin, which are all moves. */
  readonly event?: TrailEvent
  /** The published id of the document that the entry was written on. */
  readonly documentId?: string
  readonly workflowId?: string
  readonly stageKey?: string
  readonly fromSlug?: string
  readonly fromLabel?: string
  readonly fromKey?: string
  /** The number of its round, from 1. Absent in entries of format v1 and older. */
  readonly round?: number
  /** The content that was approved, or that passed gates under `reviewEdits`. */
  readonly fingerprint?: string
  /** The content that a step back submitted, where that passed no gates. */
  readonly submitted?: string
  /** The content with its ignored fields, if it had any, and which those were. */
  readonly whole?: string
  readonly ignored?: readonly string[]
  /** On a migration: the content whose approvals and sign-off it carries over. */
  readonly carries?: string
  /** The copy and the revision that were submitted, approved, confirmed or signed off. Every entry of a version names it. */
  readonly judgedId?: string
  readonly revision?: string
  /** `field:digest` for each field of that content. */
  readonly digests?: readonly string[]
  /** The move went from a stage that cannot publish into one that can. */
  readonly signOff?: boolean
  /** The actor put the document up for review, and so cannot review it. */
  readonly submits?: boolean
  /** A move back that begins a new round. `start` and `restart` always begin one. */
  readonly newRound?: boolean
  /** A step back by someone with one of the stage's roles, into a stage that was owed one. */
  readonly admitted?: boolean
  /** Required tasks were open, and the actor overrode the gate. If comments were, `itemKey` is `comments`. */
  readonly override?: boolean
  /** A move into an off-ramp that removed the live copy. */
  readonly takesDown?: boolean
  /** The live copy was gone by now, which answers the request to remove it. */
  readonly answersRequest?: boolean
  readonly skipped?: readonly SkippedStage[]
  /** The tasks that the visit owes, by their template's key. */
  readonly tasks?: readonly OwedTask[]
  /** Becomes a comment on each of those tasks. */
  readonly note?: string
  /** The checklist item that was ticked, or the role that was assigned. */
  readonly itemKey?: string
  readonly itemLabel?: string
  readonly assignee?: string
  /** `field:digest` for each field of the live copy that this copy may replace. */
  readonly liveDigests?: readonly string[]
  /** That live copy's content, with its ignored fields. */
  readonly liveWhole?: string
  /** The key of the last entry of the live copy that an `overwrite` accepted. */
  readonly liveKey?: string
  readonly attachment?: Attachment
  /** The command was given for a page and its parts at once. It is the page's published id. */
  readonly sentWith?: string
  /** On `setDeadline`: the day, unless it was cleared. */
  readonly deadline?: Day
  /** It was made from a review link. A guest's name is kept as a reason is. */
  readonly byLink?: boolean
  readonly guestName?: string
  /** The id that the actor, a member, also has as a guest. */
  readonly guestId?: string
  /** On an approval in a stage with approver roles: those that its giver held. */
  readonly roles?: readonly string[]
  /** On a request for changes, and an approval that they hold back: how many threads of comments were open. */
  readonly openThreads?: number
  /** On an arrival: what Studio knew of its comments, and a server cannot. */
  readonly commentsAre?: 'off' | 'elsewhere'
  readonly byRobot?: boolean
  /** The person for whom a robot or an agent acted. */
  readonly onBehalfOf?: string
  /** The record has this entry, with its reason and its note, and all the entries before it. */
  readonly recorded?: boolean
  /** On the first entry of a trail that has been trimmed. */
  readonly earlier?: Earlier
}

/** What stands for the entries that were dropped. It has what they said of the live copy, and their deadline. */
export interface Earlier extends Pick<
  TrailEntry,
  'liveKey' | 'liveDigests' | 'liveWhole' | 'deadline'
> {
  /** The digest of those entries, by which what has been verified of the rest still holds. */
  readonly link?: string
  /** The keys of those that were not live yet, and that may go live by a copy in a release. */
  readonly unpublished?: readonly string[]
}

/** A link, or an uploaded file, beside a reason. */
export interface Attachment {
  readonly url: string
  readonly name?: string
}

/** What people wrote, which under `keepRecord` goes only in the record. */
export const PRIVATE_FIELDS = ['reason', 'note', 'attachment', 'guestName'] as const

export function isWebLink(url: unknown): url is string {
  return typeof url === 'string' && /^https?:\/\/\S+$/i.test(url) && URL.canParse(url)
}

export interface SkippedStage {
  readonly _key: string
  readonly label: string
  /** The condition that did not hold. */
  readonly condition?: string
  /** The fields that had not changed. */
  readonly unchanged?: readonly string[]
}

export interface OwedTask {
  readonly _key: string
  readonly assignee?: string
  /** Whoever made the move gave it to nobody, in place of the role's assignee. */
  readonly unassigned?: boolean
}

export function isArrival({event}: TrailEntry): boolean {
  return EVENTS[event ?? 'move'].arrives
}

/** Whether an entry is someone's word on the content, which a later edit can be compared with. */
export function isJudgement({event, submits, signOff}: TrailEntry): boolean {
  return Boolean(submits || signOff || event === 'approve' || event === 'confirm')
}

/** The content that a person answers for by these entries, which has to be what they saw. */
export function contentVouchedFor(entries: readonly TrailEntry[]): string | undefined {
  const entry = entries.find(
    ({event, signOff}) =>
      event === 'approve' || event === 'confirm' || event === 'overwrite' || signOff,
  )
  return entry?.event === 'overwrite' ? `${entry.liveKey} ${entry.liveDigests}` : entry?.fingerprint
}

/** The entries of a stored trail. Items that name no stage are passed over, and stay stored. */
export function readEntries(statuses: unknown): TrailEntry[] {
  if (!Array.isArray(statuses)) return []
  const entries: TrailEntry[] = []
  let list: DigestList | undefined
  statuses.forEach((item: unknown, index) => {
    if (!isRecord(item) || typeof item.statusSlug !== 'string') return
    const entry = readEntry(item, item.statusSlug, index, list)
    entries.push(entry)
    list = lastListIn(entry) ?? list
  })
  return entries
}

/** The list of digests that the trail's next one is packed against. */
export function lastListIn({digests, liveDigests, earlier}: TrailEntry): DigestList | undefined {
  return digests ?? liveDigests ?? earlier?.liveDigests
}

/** `before` is the last list of digests in the entries before it. */
export function readEntry(
  item: Unchecked,
  statusSlug: string,
  index: number,
  before?: DigestList,
): TrailEntry {
  const {event, completedBy, round, skipped, tasks, attachment} = item
  const earlier = isRecord(item.earlier) ? readEarlier(item.earlier) : undefined
  const liveDigests = readList(item.liveDigests, earlier?.liveDigests ?? before)
  const userId = (isRecord(completedBy) && textOf(completedBy.userId)) || ''
  return {
    _key: textOf(item._key) ?? `entry-${index}`,
    statusSlug,
    statusLabel: textOf(item.statusLabel) ?? statusSlug,
    statusIcon: textOf(item.statusIcon),
    completedAt: textOf(item.completedAt) ?? '',
    completedBy: {userId},
    reason: textOf(item.reason),
    event: event === undefined || event === null ? undefined : isEvent(event) ? event : 'unknown',
    documentId: textOf(item.documentId),
    workflowId: textOf(item.workflowId),
    stageKey: textOf(item.stageKey),
    fromSlug: textOf(item.fromSlug),
    fromLabel: textOf(item.fromLabel),
    fromKey: textOf(item.fromKey),
    round: typeof round === 'number' ? round : undefined,
    fingerprint: textOf(item.fingerprint),
    digests: readList(item.digests, liveDigests ?? earlier?.liveDigests ?? before),
    submitted: textOf(item.submitted),
    whole: textOf(item.whole),
    ignored: item.ignored ? textsOf(item.ignored) : undefined,
    carries: textOf(item.carries),
    judgedId: textOf(item.judgedId),
    revision: textOf(item.revision),
    signOff: item.signOff === true,
    submits: item.submits === true,
    newRound: item.newRound === true,
    admitted: item.admitted === true,
    override: item.override === true,
    takesDown: item.takesDown === true,
    answersRequest: item.answersRequest === true,
    skipped: skipped ? recordsOf(skipped).map(readSkipped) : undefined,
    tasks: tasks ? recordsOf(tasks).map(readOwedTask) : undefined,
    note: textOf(item.note),
    itemKey: textOf(item.itemKey),
    itemLabel: textOf(item.itemLabel),
    assignee: textOf(item.assignee),
    liveDigests,
    liveKey: textOf(item.liveKey),
    liveWhole: textOf(item.liveWhole),
    attachment:
      isRecord(attachment) && isWebLink(attachment.url)
        ? {url: attachment.url, name: textOf(attachment.name)}
        : undefined,
    deadline: isDay(item.deadline) ? item.deadline : undefined,
    sentWith: textOf(item.sentWith),
    byLink: item.byLink === true,
    // A member must not be able to show under another name.
    guestName: isGuest({id: userId}) ? textOf(item.guestName) : undefined,
    guestId: textOf(item.guestId),
    roles: item.roles ? textsOf(item.roles) : undefined,
    openThreads: typeof item.openThreads === 'number' ? item.openThreads : undefined,
    commentsAre: (['off', 'elsewhere'] as const).find((known) => known === item.commentsAre),
    byRobot: item.byRobot === true,
    onBehalfOf: textOf(item.onBehalfOf),
    recorded: item.recorded === true,
    earlier,
  } satisfies Record<keyof TrailEntry, unknown>
}

function readList(stored: unknown, before?: DigestList): DigestList | undefined {
  return Array.isArray(stored) ? unpack(textsOf(stored), before) : undefined
}

function readEarlier(item: Unchecked): Earlier {
  return {
    link: textOf(item.link),
    unpublished: textsOf(item.unpublished),
    liveKey: textOf(item.liveKey),
    liveDigests: readList(item.liveDigests),
    liveWhole: textOf(item.liveWhole),
    deadline: isDay(item.deadline) ? item.deadline : undefined,
  }
}

function readSkipped(item: Unchecked): SkippedStage {
  return {
    _key: textOf(item._key) ?? '',
    label: textOf(item.label) ?? '',
    condition: textOf(item.condition),
    unchanged: textsOf(item.unchanged),
  }
}

function readOwedTask(item: Unchecked): OwedTask {
  const owed = {_key: textOf(item._key) ?? '', assignee: textOf(item.assignee)}
  return item.unassigned === true ? {...owed, unassigned: true} : owed
}

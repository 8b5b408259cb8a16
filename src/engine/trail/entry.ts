import {isGuest} from '../definition/roles'
import {isRecord, recordsOf, textOf, textsOf, type Unchecked} from '../json'
import {EVENTS, isEvent, type TrailEvent} from './events'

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
  /** The copy and the revision that were submitted, approved, confirmed or signed off. */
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
  /** Required tasks were open, and the actor overrode the gate. */
  readonly override?: boolean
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
  /** It was made from a review link. A guest's name is kept as a reason is. */
  readonly byLink?: boolean
  readonly guestName?: string
  readonly byRobot?: boolean
  /** The person for whom a robot or an agent acted. */
  readonly onBehalfOf?: string
  /** The record has this entry, with its reason and its note, and all the entries before it. */
  readonly recorded?: boolean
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
  statuses.forEach((item: unknown, index) => {
    if (isRecord(item) && typeof item.statusSlug === 'string') {
      entries.push(readEntry(item, item.statusSlug, index))
    }
  })
  return entries
}

export function readEntry(item: Unchecked, statusSlug: string, index: number): TrailEntry {
  const {event, completedBy, round, digests, skipped, tasks, liveDigests, attachment} = item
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
    digests: Array.isArray(digests) ? textsOf(digests) : undefined,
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
    skipped: skipped ? recordsOf(skipped).map(readSkipped) : undefined,
    tasks: tasks ? recordsOf(tasks).map(readOwedTask) : undefined,
    note: textOf(item.note),
    itemKey: textOf(item.itemKey),
    itemLabel: textOf(item.itemLabel),
    assignee: textOf(item.assignee),
    liveDigests: Array.isArray(liveDigests) ? textsOf(liveDigests) : undefined,
    liveKey: textOf(item.liveKey),
    liveWhole: textOf(item.liveWhole),
    attachment:
      isRecord(attachment) && isWebLink(attachment.url)
        ? {url: attachment.url, name: textOf(attachment.name)}
        : undefined,
    byLink: item.byLink === true,
    // A member must not be able to show under another name.
    guestName: isGuest({id: userId}) ? textOf(item.guestName) : undefined,
    byRobot: item.byRobot === true,
    onBehalfOf: textOf(item.onBehalfOf),
    recorded: item.recorded === true,
  } satisfies Record<keyof TrailEntry, unknown>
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
  return {_key: textOf(item._key) ?? '', assignee: textOf(item.assignee)}
}

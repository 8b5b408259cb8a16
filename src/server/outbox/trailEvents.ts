import {isPublishedId} from '@sanity/client/csm'

import {overseersOf} from '../../engine/commands/acknowledge'
import type {ContentDocument} from '../../engine/content/document'
import {withDeputies} from '../../engine/definition/absence'
import {canPublish, isGuest} from '../../engine/definition/roles'
import type {Place, Stage} from '../../engine/definition/workflow'
import {hasQuorum} from '../../engine/gates/approvals'
import {needsConfirming} from '../../engine/gates/confirmation'
import {needsReview} from '../../engine/gates/signOff'
import {takeDownRequest} from '../../engine/gates/takeDown'
import {awaitsPublishing} from '../../engine/questions/myWork'
import {standingFailure} from '../../engine/questions/notices'
import {arrivalOf, isBypassed, type Situation} from '../../engine/situation'
import {openRequest, unseenBypasses} from '../../engine/trail/attention'
import {isArrival, type TrailEntry} from '../../engine/trail/entry'
import {EVENTS} from '../../engine/trail/events'
import {locate} from '../../engine/trail/position'
import {roundOf} from '../../engine/trail/replay'
import type {Trail} from '../../engine/trail/trail'
import type {Person} from '../../store/people/people'
import {readRecord, type RecordEntry} from '../../store/record/record'
import {
  administratorsOf,
  type Asked,
  askedForSecondLook,
  askedToApprove,
  askedToConfirm,
  askedToUnpublish,
  followersOf,
  missingRolesOf,
  orEscalated,
  peopleInRoles,
  publishersToAsk,
  unlessAway,
} from '../audience/audience'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from '../run/context'
import type {WorkflowTrailEvent} from '../events/events'
import {byPrecedence, EVENT_TYPES} from '../events/eventTypes'
import {reviewFor} from '../review/link'

/**
 * The entries of each command, such as an approval and the move that it allowed. They go by the
 * key of the last one, which is the same in every copy of the document.
 */
export function entriesByCommand(trail: Trail, since: number): [string, TrailEntry[]][] {
  const groups: TrailEntry[][] = []
  for (const entry of trail.entries.filter(({completedAt}) => Date.parse(completedAt) >= since)) {
    const group = groups.at(-1)
    if (group && commandOf(group[0]) === commandOf(entry)) group.push(entry)
    else groups.push([entry])
  }
  return groups.map((entries) => [entries.at(-1)?._key ?? '', entries])
}

/** The keys of a command's entries are its id and a number. */
function commandOf(entry: TrailEntry | undefined): string | undefined {
  return entry?.event ? entry._key.replace(/-\d+$/, '') : entry?._key
}

export function eventsOf(
  context: RunContext,
  situation: Situation,
  entries: readonly TrailEntry[],
  people: readonly Person[],
  record: ContentDocument | undefined,
): WorkflowTrailEvent[] {
  const {workflow} = situation
  const document = documentRef(context, situation.document)
  const recorded = readRecord(record?.entries)
  const lastArrival = entries.findLast(isArrival)

  const events = entries.flatMap((entry) => {
    const own = locate(workflow, entry.statusSlug, entry.stageKey)
    // What someone has to attend to is told even if its stage has been deleted since.
    const place = own ?? (EVENTS[entry.event ?? 'move'].attention ? workflow.stages[0] : undefined)
    // A document that only passed through a stage on the way gives no news of it.
    if (!place || (isArrival(entry) && entry !== lastArrival)) return []
    const {completedBy, fromSlug, fromLabel, assignee, itemLabel} = entry
    const {userName, assigneeName} = recorded.find(({_key}) => _key === entry._key) ?? {}

    const audiences: Audience[] =
      entry.event === 'replace'
        ? [['replaced', submittersIn(recorded)]]
        : audiencesOf(situation, entry, place, people)
    return audiences.map(([type, ids, isEscalated]): WorkflowTrailEvent => {
      const isMuted =
        !place.notifies && !EVENT_TYPES[type].isAlwaysTold && entry.event !== 'askAgain'
      return {
        type,
        id: `${document.id}/${entry._key}/${type}`,
        recipients: recipientsOf(
          people,
          isMuted
            ? []
            : (type === 'bypass' ? ids : withDeputies(ids, people)).filter(
                (id) => id !== completedBy.userId && (type === 'approval-needed' || !isGuest({id})),
              ),
        ),
        isMuted,
        ...(isEscalated && {isEscalated}),
        document,
        workflow: workflowRef(workflow),
        actor: personRef(people, completedBy.userId, userName),
        at: entry.completedAt,
        to: {slug: own?.slug ?? entry.statusSlug, label: own?.label ?? entry.statusLabel},
        from: fromSlug === undefined ? undefined : {slug: fromSlug, label: fromLabel ?? fromSlug},
        reason: entry.reason,
        ...(entry.sentWith && {sentWith: entry.sentWith}),
        review:
          type === 'approval-needed' || type === 'assigned'
            ? reviewFor(situation, people)
            : undefined,
        missingRoles: type === 'approval-needed' ? missingRolesOf(situation) : undefined,
        openThreads: entry.openThreads,
        passesComments: (type === 'override' && entry.itemKey === 'comments') || undefined,
        assignment: assignee
          ? {role: itemLabel ?? '', assignee: personRef(people, assignee, assigneeName)}
          : undefined,
      }
    })
  })
  return events.sort(byPrecedence)
}

/** Who had submitted when a copy was last replaced, which its own trail no longer says. */
function submittersIn(entries: readonly RecordEntry[]): string[] {
  const before = entries.slice(0, entries.findLastIndex(({event}) => event === 'replace') + 1)
  const {round} = before.findLast(({submits}) => submits) ?? {}
  return before
    .filter((entry) => entry.submits && entry.round === round)
    .map(({completedBy}) => completedBy.userId)
}

type Audience = readonly [
  type: WorkflowTrailEvent['type'],
  userIds: readonly string[],
  isEscalated?: boolean,
]

function asking(type: WorkflowTrailEvent['type'], {userIds, isEscalated}: Asked): Audience {
  return [type, userIds, isEscalated]
}

/** A trigger can be late, so whatever asks for something is sent only while that is still wanted. */
function audiencesOf(
  situation: Situation,
  entry: TrailEntry,
  place: Place,
  people: readonly Person[],
): Audience[] {
  const {workflow, trail} = situation
  const before = roundOf(workflow, trail.entries.slice(0, trail.entries.indexOf(entry)))
  const followers = followersOf(situation, place, people)
  const involved = [...followers, ...before.submitters.keys(), ...(before.request?.askedOf ?? [])]
  const left = before.visit?.place
  const overriders = (stage: Place | undefined): string[] =>
    stage?.kind === 'stage' ? peopleInRoles(situation, stage.overrideRoles, people) : []

  const {news} = EVENTS[entry.event ?? 'move']
  if (news === undefined || news === 'replaced') return []
  if (news === 'bypass') {
    if (!unseenBypasses(trail.entries).includes(entry)) return []
    // Anyone who writes drafts can write an absence, which must not keep a bypass from its overseers.
    const overseers = overseersOf(workflow, entry, people).map(({id}) => id)
    const {userIds, isEscalated} = askedForSecondLook(situation, entry, people)
    return [[news, [...overseers, ...userIds], isEscalated]]
  }
  if (news === 'unpublishing-requested')
    return takeDownRequest(situation) === entry
      ? [asking(news, askedToUnpublish(situation, people))]
      : []
  if (news === 'unpublishing-declined') {
    const request = openRequest(trail.entries.slice(0, trail.entries.indexOf(entry)))
    return [[news, request ? [request.completedBy.userId] : []]]
  }
  if (news === 'publish-failed')
    return standingFailure(situation) === entry
      ? [[news, [...involved, ...administratorsOf(people)]]]
      : []
  if (news === 'approval-needed') {
    const isLatest =
      entry === trail.entries.findLast((other) => other.event === entry.event || isArrival(other))
    return isLatest && place.kind === 'stage' && wantsApproval(situation, place)
      ? [asking(news, askedToApprove(situation, place, people))]
      : []
  }
  if (news === 'assigned') return entry.assignee ? [[news, [entry.assignee]]] : []
  // Typing makes no entry, so a submitter hears of edits when a reviewer has approved them.
  const asks =
    place.kind === 'stage' &&
    situation.position.place === place &&
    needsConfirming(situation, place)
  const confirmation: Audience[] = asks
    ? [asking('confirmation-needed', askedToConfirm(situation, place, people))]
    : []
  const canSubmitterPublish = people.some(
    (person) => situation.round.submitters.has(person.id) && canPublish(person) && !person.away,
  )
  const isReady =
    place.kind === 'stage' &&
    !place.autoPublish &&
    entry ===
      trail.entries.findLast(
        ({event = 'move'}) => EVENTS[event].opensGates && event !== 'migrate',
      ) &&
    awaitsPublishing(situation)
  const publishing: Audience[] =
    isReady && !canSubmitterPublish
      ? [['publishing-needed', publishersToAsk(situation, place, people)]]
      : []
  if (news === 'approved') return [[news, involved], ...confirmation, ...publishing]
  if (news === 'override') return [[news, [...followers, ...overriders(place)]]]
  if (place.kind === 'offRamp') return [['off-ramp', involved]]

  const isBack = left?.kind !== 'stage' || place.index < left.index
  if (news === 'changes-requested' && situation.round.request?.entry !== entry) return []
  const moved: Audience =
    news === 'changes-requested'
      ? asking(news, orEscalated(situation, involved, people))
      : [news, isBack ? involved : followers]
  const audiences = [moved, ...(arrivalOf(situation) === entry ? confirmation : [])]
  if (entry.override) audiences.push(['override', [...followers, ...overriders(left)]])
  if (arrivalOf(situation) !== entry) return audiences
  const assignees = (entry.tasks ?? []).flatMap(({assignee}) => assignee ?? [])
  if (assignees.length > 0)
    audiences.push(asking('task-assigned', unlessAway(situation, assignees, people)))
  if (wantsApproval(situation, place))
    audiences.push(asking('approval-needed', askedToApprove(situation, place, people)))
  return [...audiences, ...publishing]
}

function wantsApproval(situation: Situation, stage: Stage): boolean {
  // A page that went live is not asked for the approvals of a later, stricter rule.
  if (isPublishedId(situation.document._id) && stage.publishable) return false
  return !hasQuorum(situation, stage) && !needsReview(situation) && !isBypassed(situation)
}

import {overseesBypasses} from '../engine/commands/acknowledge'
import {canPublish, isGuest} from '../engine/definition/roles'
import type {Place} from '../engine/definition/workflow'
import {hasQuorum, isOutOfApprovers} from '../engine/gates/approvals'
import {confirmersOf, needsConfirming} from '../engine/gates/confirmation'
import {awaitsPublishing} from '../engine/questions/myWork'
import {arrivalOf, type Situation} from '../engine/situation'
import {openRequest} from '../engine/trail/attention'
import {isArrival, type TrailEntry} from '../engine/trail/entry'
import {EVENTS} from '../engine/trail/events'
import {locate} from '../engine/trail/position'
import {roundOf} from '../engine/trail/replay'
import type {Trail} from '../engine/trail/trail'
import type {Person} from '../store/people'
import {
  administratorsOf,
  approversToAsk,
  followersOf,
  holdersOf,
  peopleInRoles,
  publishersToAsk,
} from './audience'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from './context'
import type {WorkflowTrailEvent} from './events'
import {reviewFor} from './review/link'

/** A person hears of a command once, as the first of these that concerns them. */
const PRECEDENCE: readonly WorkflowTrailEvent['type'][] = [
  'bypass',
  'approval-needed',
  'confirmation-needed',
  'changes-requested',
  'off-ramp',
  'override',
  'assigned',
  'task-assigned',
  'publishing-needed',
  'moved',
  'approved',
]

/** These go out even where a place has its notifications off. */
const ALWAYS_TOLD: readonly WorkflowTrailEvent['type'][] = [
  'assigned',
  'replaced',
  'bypass',
  'unpublishing-requested',
  'unpublishing-declined',
  'unpublished',
  'publish-failed',
]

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
  /** Who had submitted the copy that this one replaced. */
  formerSubmitters: readonly string[] = [],
): WorkflowTrailEvent[] {
  const {workflow} = situation
  const document = documentRef(context, situation.document)
  const lastArrival = entries.findLast(isArrival)

  const events = entries.flatMap((entry) => {
    const place = locate(workflow, entry.statusSlug, entry.stageKey)
    // A document that only passed through a stage on the way gives no news of it.
    if (!place || (isArrival(entry) && entry !== lastArrival)) return []
    const {completedBy, fromSlug, fromLabel, assignee, itemLabel} = entry

    const audiences: Audience[] =
      entry.event === 'replace'
        ? [['replaced', formerSubmitters]]
        : audiencesOf(situation, entry, place, people)
    return audiences.map(([type, ids]): WorkflowTrailEvent => {
      const isMuted = !place.notifies && !ALWAYS_TOLD.includes(type)
      return {
        type,
        id: `${document.id}/${entry._key}/${type}`,
        recipients: recipientsOf(
          people,
          isMuted
            ? []
            : ids.filter(
                (id) => id !== completedBy.userId && (type === 'approval-needed' || !isGuest({id})),
              ),
        ),
        isMuted,
        document,
        workflow: workflowRef(workflow),
        actor: personRef(people, completedBy.userId),
        at: entry.completedAt,
        to: {slug: place.slug, label: place.label},
        from: fromSlug === undefined ? undefined : {slug: fromSlug, label: fromLabel ?? fromSlug},
        reason: entry.reason,
        review: type === 'approval-needed' ? reviewFor(situation, people) : undefined,
        assignment: assignee
          ? {role: itemLabel ?? '', assignee: personRef(people, assignee)}
          : undefined,
      }
    })
  })
  return events.sort((a, b) => PRECEDENCE.indexOf(a.type) - PRECEDENCE.indexOf(b.type))
}

type Audience = readonly [type: WorkflowTrailEvent['type'], userIds: readonly string[]]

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
  if (news === 'bypass')
    return [[news, people.filter((person) => overseesBypasses(workflow, person)).map(({id}) => id)]]
  if (news === 'unpublishing-requested')
    return [[news, holdersOf(workflow, workflow.unpublishRoles, people)]]
  if (news === 'unpublishing-declined' || news === 'unpublished') {
    const request = openRequest(trail.entries.slice(0, trail.entries.indexOf(entry)))
    return [[news, request ? [request.completedBy.userId] : []]]
  }
  if (news === 'publish-failed') return [[news, [...involved, ...administratorsOf(people)]]]
  if (news === 'assigned') return entry.assignee ? [[news, [entry.assignee]]] : []
  // Typing makes no entry, so a submitter hears of edits when a reviewer has approved them.
  const asks =
    place.kind === 'stage' &&
    situation.position.place === place &&
    needsConfirming(situation, place)
  const confirmation: Audience[] = asks
    ? [['confirmation-needed', confirmersOf(situation, place)]]
    : []
  const canSubmitterPublish = people.some(
    (person) => situation.round.submitters.has(person.id) && canPublish(person),
  )
  const isReady =
    place.kind === 'stage' &&
    !place.autoPublish &&
    entry === trail.entries.at(-1) &&
    awaitsPublishing(situation)
  const publishing: Audience[] =
    isReady && !canSubmitterPublish
      ? [['publishing-needed', publishersToAsk(situation, place, people)]]
      : []
  if (news === 'approved') return [[news, involved], ...confirmation, ...publishing]
  if (news === 'override') return [[news, [...followers, ...overriders(place)]]]
  if (place.kind === 'offRamp') return [['off-ramp', involved]]

  const isBack = left?.kind !== 'stage' || place.index < left.index
  const concerns = {'changes-requested': involved, 'moved': isBack ? involved : followers}
  const audiences: Audience[] = [
    [news, concerns[news]],
    ...(arrivalOf(situation) === entry ? confirmation : []),
  ]
  if (entry.override) audiences.push(['override', [...followers, ...overriders(left)]])
  // A trigger can be late, and then the approval may not be needed any more.
  if (arrivalOf(situation) !== entry) return audiences
  const assignees = (entry.tasks ?? []).flatMap(({assignee}) => assignee ?? [])
  if (assignees.length > 0) audiences.push(['task-assigned', assignees])
  if (!hasQuorum(situation, place)) {
    const escalated = isOutOfApprovers(situation, place, people)
      ? holdersOf(workflow, place.escalateTo, people)
      : []
    audiences.push(['approval-needed', [...approversToAsk(situation, place, people), ...escalated]])
  }
  return [...audiences, ...publishing]
}

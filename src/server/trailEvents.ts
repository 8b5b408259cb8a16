import {hasQuorum} from '../engine/approvals'
import type {Place} from '../engine/definition/workflow'
import {arrivalOf, type Situation} from '../engine/situation'
import {isArrival, type TrailEntry} from '../engine/trail/entry'
import {locate} from '../engine/trail/position'
import {roundOf} from '../engine/trail/replay'
import type {Person} from '../store/people'
import {approversToAsk, followersOf, peopleInRoles} from './audience'
import type {WorkflowTrailEvent} from './events'
import {documentRef, personRef, recipientsOf, type Setting, workflowRef} from './setting'

/** The entries that one click wrote, such as an approval and the move that it allowed. */
export interface Deed {
  /** The key of its last entry, which is the same in every copy of the document. */
  readonly key: string
  readonly entries: readonly TrailEntry[]
}

/** A person hears of a deed once, as the first of these that concerns them. */
const PRECEDENCE: readonly WorkflowTrailEvent['type'][] = [
  'approval-needed',
  'changes-requested',
  'off-ramp',
  'override',
  'assigned',
  'moved',
  'approved',
]

export function deedsSince({trail}: Situation, since: number): Deed[] {
  const groups: TrailEntry[][] = []
  for (const entry of trail.entries.filter(({completedAt}) => Date.parse(completedAt) >= since)) {
    const group = groups.at(-1)
    if (group && commandOf(group[0]) === commandOf(entry)) group.push(entry)
    else groups.push([entry])
  }
  return groups.map((entries) => ({key: entries.at(-1)?._key ?? '', entries}))
}

/** The keys of a command's entries are its id and a number. */
function commandOf(entry: TrailEntry | undefined): string | undefined {
  return entry?.event ? entry._key.replace(/-\d+$/, '') : entry?._key
}

export function eventsOf(
  setting: Setting,
  situation: Situation,
  {entries}: Deed,
  people: readonly Person[],
): WorkflowTrailEvent[] {
  const {workflow} = situation
  const document = documentRef(setting, situation.document)
  const lastArrival = entries.findLast(isArrival)

  const events = entries.flatMap((entry) => {
    const place = locate(workflow, entry.statusSlug, entry.stageKey)
    // A document that only passed through a stage on the way gives no news of it.
    if (!place || (isArrival(entry) && entry !== lastArrival)) return []
    const {completedBy, fromSlug, fromLabel, assignee, itemLabel} = entry

    return audiencesOf(situation, entry, place, people).map(([type, ids]): WorkflowTrailEvent => {
      const isMuted = !place.notifies && type !== 'assigned'
      return {
        type,
        id: `${document.id}/${entry._key}/${type}`,
        recipients: recipientsOf(
          people,
          isMuted ? [] : ids.filter((id) => id !== completedBy.userId),
        ),
        isMuted,
        document,
        workflow: workflowRef(workflow),
        actor: personRef(people, completedBy.userId),
        at: entry.completedAt,
        to: {slug: place.slug, label: place.label},
        from: fromSlug === undefined ? undefined : {slug: fromSlug, label: fromLabel ?? fromSlug},
        reason: entry.reason,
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

  if (entry.event === 'assign') return entry.assignee ? [['assigned', [entry.assignee]]] : []
  if (entry.event === 'approve') return [['approved', involved]]
  if (entry.event === 'override') return [['override', [...followers, ...overriders(place)]]]
  if (entry.event === 'start' || !isArrival(entry)) return []
  if (place.kind === 'offRamp') return [['off-ramp', involved]]

  const isBack = left?.kind !== 'stage' || place.index < left.index
  const audiences: Audience[] = [
    entry.event === 'requestChanges'
      ? ['changes-requested', involved]
      : ['moved', isBack ? involved : followers],
  ]
  if (entry.override) audiences.push(['override', [...followers, ...overriders(left)]])
  // A trigger can be late, and then the approval may not be needed any more.
  if (arrivalOf(situation) === entry && !hasQuorum(situation, place)) {
    audiences.push(['approval-needed', approversToAsk(situation, place, people)])
  }
  return audiences
}

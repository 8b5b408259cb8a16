import {getPublishedId} from '@sanity/client/csm'

import {gatesComments, type Place} from '../definition/workflow'
import {textOf} from '../json'
import type {Situation} from '../situation'
import {defaultAssignee} from '../tasks/stageTasks'
import type {TrailEntry} from '../trail/entry'
import type {TrailEvent} from '../trail/events'
import {roundOf, saysNewRound} from '../trail/replay'
import {guestIdIn} from '../trail/round'
import type {CommandContext, Handover} from './command'

type Fields = Partial<TrailEntry> & {readonly event: TrailEvent}

/** An entry that leaves the document in `place`. */
export function newEntry(
  situation: Situation,
  context: CommandContext,
  place: Place,
  fields: Fields,
): TrailEntry {
  return {
    _key: `${context.commandId}-${situation.trail.entries.length}`,
    statusSlug: place.slug,
    statusLabel: place.label,
    statusIcon: place.icon,
    completedAt: context.now,
    completedBy: {userId: context.actor.id},
    documentId: getPublishedId(situation.document._id),
    workflowId: situation.workflow.id,
    stageKey: place.key,
    round: roundNumber(situation, fields),
    byRobot: context.actor.isRobot,
    onBehalfOf: context.onBehalfOf,
    byLink: context.link && true,
    guestName: context.link?.guestName,
    guestId: guestIdIn(situation.workflow, situation.round, context.actor),
    ...fields,
    reason: textOf(fields.reason)?.trim(),
  }
}

/** An entry that begins a visit to `place`, and owes its tasks. */
export function newArrival(
  situation: Situation,
  context: CommandContext,
  place: Place,
  fields: Fields,
  {note, assignees}: Handover = {},
): TrailEntry {
  const from = fields.event === 'start' ? undefined : situation.position.place
  const templates = place.kind === 'stage' ? place.tasks : []
  const tasks = templates.map((template, index) => ({
    _key: template.key,
    ...(assignees?.[index] === null
      ? {unassigned: true}
      : {assignee: textOf(assignees?.[index]) ?? defaultAssignee(situation, template)}),
  }))
  // A server cannot see Studio's settings, and would count no comments where it should not count at all.
  const {source} = situation.facts.comments ?? {}
  const isNoted = source === 'elsewhere' || (source === 'off' && gatesComments(situation.workflow))
  return newEntry(situation, context, place, {
    commentsAre: isNoted ? source : undefined,
    fromSlug: from?.slug,
    fromLabel: from?.label,
    fromKey: from?.key,
    ...(tasks.length > 0 && {tasks, note: textOf(note)?.trim()}),
    ...fields,
  })
}

/** A document that is stranded, or new to its workflow, has no round but may have had some. */
function roundNumber({workflow, position, round, trail}: Situation, fields: Fields): number {
  if (trail.entries.length === 0) return 1
  const {number} = position.state === 'placed' ? round : roundOf(workflow, trail.entries)
  const begins = saysNewRound(fields)
  return begins ? number + 1 : number
}

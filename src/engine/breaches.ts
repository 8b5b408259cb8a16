import {reviewRefusals} from './approvals'
import {move} from './commands/move'
import {publishRefusals} from './publishing'
import {type Refusal, refusal} from './refusal'
import type {Actor} from './roles'
import {type Situation, situationOf} from './situation'
import {isArrival, type TrailEntry} from './trail/entry'
import {locate} from './trail/position'

/** One way in which a live document did not pass its workflow. */
export interface Breach {
  readonly kind: 'wrong-stage' | 'approvals-missing' | 'content-changed' | 'broken-trail'
  readonly refusal: Refusal
  /** The entry that the rules would have refused. */
  readonly entry?: TrailEntry
}

/** Finds a member by their id. Someone who has left has no roles that could be checked. */
export type ActorLookUp = (userId: string) => Actor | undefined

/** Judges a live copy after the fact. Tasks are left out: how they stood at the time is not known. */
export function breachesOf(situation: Situation, actorOf: ActorLookUp): Breach[] {
  const shut = publishRefusals(situation).filter(isKnowable)
  const {place} = situation.position
  const {entries} = situation.trail
  const isUnrecorded =
    place?.publishable &&
    place !== situation.workflow.stages[0] &&
    situation.round.visit?.place !== place
  const roundStart = entries.findLastIndex(({event}) => event === 'start' || event === 'restart')

  return [
    ...shut.map((reason) => ({kind: kindOf(reason), refusal: reason})),
    ...(isUnrecorded ? [broken(refusal('unrecorded-status', {stage: place.label}))] : []),
    ...entries.flatMap((entry, index) =>
      index >= roundStart && wasUnderTheseRules(situation, entry)
        ? replay(situation, entry, index, actorOf).map((reason) => broken(reason, entry))
        : [],
    ),
  ]
}

function broken(reason: Refusal, entry?: TrailEntry): Breach {
  return {kind: 'broken-trail', refusal: reason, entry}
}

function isKnowable({code}: Refusal): boolean {
  return code !== 'tasks-open' && code !== 'tasks-unavailable'
}

function kindOf({code, cause}: Refusal): Breach['kind'] {
  if (code === 'approvals-missing' || cause === 'approvals-void') return 'approvals-missing'
  if (code === 'content-changed') return 'content-changed'
  return code === 'invalid-document' ? 'broken-trail' : 'wrong-stage'
}

/** An entry with no readable time gets no benefit of the doubt. */
function wasUnderTheseRules({workflow}: Situation, {completedAt}: TrailEntry): boolean {
  return !(Date.parse(completedAt) < Date.parse(workflow.updatedAt ?? ''))
}

/** Why the entry would have been refused, given only the entries before it. */
function replay(now: Situation, entry: TrailEntry, index: number, actorOf: ActorLookUp): Refusal[] {
  const to = locate(now.workflow, entry.statusSlug, entry.stageKey)
  if (!to) return []
  const unrecorded = [refusal('unrecorded-status', {stage: to.label})]
  if (entry.event === 'start' || entry.event === 'restart') {
    return to === now.workflow.stages[0] ? [] : unrecorded
  }

  const then = situationBefore(now, entry, index)
  const from = then.position.place
  const member = actorOf(entry.completedBy.userId)
  const actor = member ?? {id: entry.completedBy.userId, projectRoles: []}
  const counts = (reason: Refusal): boolean =>
    isKnowable(reason) && (member !== undefined || reason.code !== 'role-required')

  if (!isArrival(entry)) {
    if (from !== to) return unrecorded
    return entry.event === 'approve' && to.kind === 'stage'
      ? reviewRefusals(then, to, actor).filter(counts)
      : []
  }
  const opensNoGate =
    from === to || (from?.kind === 'stage' && to.kind === 'stage' && to.index < from.index)
  if (opensNoGate) return entry.signOff ? unrecorded : []

  const {reason = entry.event ? undefined : 'Not recorded', override} = entry
  const ruling = move(
    then,
    {actor, now: '', commandId: ''},
    {type: 'move', to: to.slug, reason, override},
  )
  if (!ruling.ok) return ruling.refusals.filter(counts)
  return entry.signOff && !ruling.entries.at(-1)?.signOff ? unrecorded : []
}

/** The content of that time is gone, so the trail's word is taken for it and for what it skipped. */
function situationBefore(now: Situation, entry: TrailEntry, index: number): Situation {
  const entries = now.trail.entries.slice(0, index)
  const skipped = new Set(
    [...entries, entry].flatMap((one) => one.skipped ?? []).map(({_key}) => _key),
  )
  const conditions = new Map(
    now.workflow.stages.flatMap(({key, condition}) =>
      condition !== undefined && skipped.has(key) ? [[condition, false] as const] : [],
    ),
  )
  // Older data can have a status and no trail, and its first entry then begins there.
  const status =
    entries.at(-1)?.statusSlug ?? (isArrival(entry) ? entry.fromSlug : entry.statusSlug)
  const document = {...now.document, status}
  const fingerprint =
    entry.fingerprint ?? entries.findLast(({event}) => event === 'approve')?.fingerprint ?? ''
  const situation = situationOf(
    now.workflow,
    {document, live: document},
    {conditions},
    {trail: {entries, copied: false}},
  )
  return {...situation, fingerprint: () => fingerprint}
}

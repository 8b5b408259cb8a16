import {bypassRefusals} from '../commands/bypass'
import {move} from '../commands/move'
import {overrideOf} from '../commands/override'
import type {Actor} from '../definition/roles'
import {isConditional, type Place, type Stage} from '../definition/workflow'
import {reviewRefusals} from '../gates/approvals'
import {offRampGate} from '../gates/role'
import {publishRefusals} from '../gates/table'
import {isOverridable} from '../gates/tasks'
import {type GateName, gateOf, type Refusal, refusal} from '../refusal'
import {applies, reachedStage} from '../route'
import {type Situation, situationOf} from '../situation'
import {isArrival, type TrailEntry} from '../trail/entry'
import {locate, positionOf} from '../trail/position'
import {signOffOf} from '../trail/round'

/** One way in which a live document did not pass its workflow. */
export interface Breach {
  readonly kind:
    | 'wrong-stage'
    | 'approvals-missing'
    | 'content-changed'
    | 'broken-trail'
    | 'taken-down'
    | 'record-lost'
  readonly refusal: Refusal
  /** The entry that the rules would have refused. */
  readonly entry?: TrailEntry
}

/** Whether the trail and the members are enough to ask a gate again. The content of the time is gone. */
const IS_REPLAYED: Readonly<Record<GateName, boolean>> = {
  stage: true,
  role: true,
  approvals: true,
  owed: true,
  tasks: true,
  comments: true,
  damage: false,
  mark: false,
  successor: false,
  signOff: false,
  confirmation: false,
  validity: false,
  takeDown: false,
  lock: false,
  liveCopy: false,
}

/** An entry's author with the roles that they had then, if those are known. */
export type ActorLookUp = (userId: string, entry: TrailEntry) => Actor | undefined

const CLAIMS = ['signOff', 'admitted', 'fingerprint'] as const

/** Judges a live copy after the fact. Tasks and comments are left out: how they stood at the time is not known. */
export function breachesOf(situation: Situation, actorOf: ActorLookUp): Breach[] {
  // A mark that has come along to the live copy changes nothing that a reader sees.
  const shut = publishRefusals(situation).filter(
    (reason) => !isOverridable(reason) && gateOf(reason) !== 'mark',
  )
  const {place} = situation.position
  const {entries} = situation.trail
  const isUnrecorded =
    place?.publishable &&
    place !== situation.workflow.stages[0] &&
    situation.round.visit?.place !== place

  return [
    ...shut.map((reason) => ({kind: kindOf(reason), refusal: reason})),
    ...(isUnrecorded ? [broken(refusal('unrecorded-status', {stage: place.label}))] : []),
    ...entries.flatMap((entry, index) =>
      index >= situation.round.start && wasUnderTheseRules(situation, entry)
        ? replay(situation, entry, index, actorOf).map((reason) => broken(reason, entry))
        : [],
    ),
  ]
}

export function broken(reason: Refusal, entry?: TrailEntry): Breach {
  return {kind: 'broken-trail', refusal: reason, entry}
}

function kindOf({code, cause}: Refusal): Breach['kind'] {
  if (code === 'approvals-missing' || code === 'edits-unconfirmed' || cause === 'approvals-void')
    return 'approvals-missing'
  if (code === 'content-changed' && cause !== 'stage-owed') return 'content-changed'
  return code === 'invalid-document' ? 'broken-trail' : 'wrong-stage'
}

/** A refusal of no gate is the command's own, which asks only the trail. */
function isReplayed(reason: Refusal): boolean {
  const gate = gateOf(reason)
  return gate === undefined || IS_REPLAYED[gate]
}

/** An entry with no readable time gets no benefit of the doubt. */
function wasUnderTheseRules({workflow}: Situation, {completedAt}: TrailEntry): boolean {
  return !(Date.parse(completedAt) < Date.parse(workflow.updatedAt ?? ''))
}

/** Why the entry would have been refused, given only the entries before it. */
function replay(now: Situation, entry: TrailEntry, index: number, actorOf: ActorLookUp): Refusal[] {
  const then = situationBefore(now, entry, index)
  const to = locate(then.workflow, entry.statusSlug, entry.stageKey)
  if (!to) return []
  const unrecorded = [refusal('unrecorded-status', {stage: to.label})]
  if (entry.event === 'start' || entry.event === 'restart') {
    return to === then.workflow.stages[0] ? [] : unrecorded
  }

  const from = then.position.place
  const member = actorOf(entry.completedBy.userId, entry)
  const actor = member ?? {id: entry.completedBy.userId, projectRoles: []}
  // Who has an attribute cannot be known here.
  const knowsRoles = member !== undefined && then.workflow.roles.every(({attribute}) => !attribute)
  const counts = (reason: Refusal): boolean =>
    isReplayed(reason) &&
    !isOverridable(reason) &&
    // It only sums up the refusals beside it.
    reason.cause !== 'jump-refused' &&
    (knowsRoles || reason.code !== 'role-required')

  if (entry.event === 'bypass' || entry.event === 'migrate') {
    const held = entry.event === 'bypass' ? offRampGate(then, actor) : []
    return [...bypassRefusals(then, actor), ...held].filter(counts)
  }
  if (!isArrival(entry)) {
    if (from !== to) return unrecorded
    return entry.event === 'approve' && to.kind === 'stage'
      ? reviewRefusals(then, to, actor).filter(counts)
      : []
  }
  // A step back opens no gate, unless its entry says that it passed one.
  const isBack = to.kind === 'stage' && to.index < reachedStage(then).index
  const claims = CLAIMS.filter((claim) => entry[claim])
  if (from === to) return entry.signOff ? unrecorded : []
  if (isBack && from?.kind === 'stage' && claims.length === 0) return []

  const {reason = entry.event && !entry.recorded ? undefined : 'Not in the trail', override} = entry
  const command = {type: 'move', to: to.slug, reason, override} as const
  // The override may have been for a stage on the way, with the tasks of the first one done.
  const mayBeDone = passesTasks(then, to) ? from?.label : undefined
  const stands = ({cause, details}: Refusal): boolean =>
    !/^(?:role-to-override|no-override|role-to-pass-comments)$/.test(cause) ||
    details.stage !== mayBeDone

  const verdicts = contentsOf(then, entry).map((fingerprint) => {
    const context = {actor, now: '', commandId: ''}
    const decision = move({...then, fingerprint: () => fingerprint}, command, context)
    if (!decision.ok) return decision.refusals.filter(counts).filter(stands)
    return claims.every(
      (claim) => claim === 'fingerprint' || decision.change.entries.at(-1)?.[claim],
    )
      ? []
      : unrecorded
  })
  return verdicts.reduce((best, verdict) => (verdict.length < best.length ? verdict : best))
}

/** Whether a jump to `to` goes through a stage whose tasks or comments would hold it. */
function passesTasks(situation: Situation, to: Place): boolean {
  const from = situation.position.place
  if (from?.kind !== 'stage' || to.kind !== 'stage') return false
  return situation.workflow.stages
    .slice(from.index + 1, to.index)
    .some((stage) => applies(situation, stage) && overrideOf(situation, [stage]))
}

/** Only under `reviewEdits` does a move name its content. Otherwise it may be any that was approved. */
function contentsOf({round}: Situation, {fingerprint}: TrailEntry): string[] {
  if (fingerprint !== undefined) return [fingerprint]
  const signed = signOffOf(round)?.fingerprint ?? ''
  return [...new Set([signed, ...round.approvals.flatMap(({entry}) => entry.fingerprint ?? [])])]
}

/** The content of that time is gone, so the trail's word is taken for what it skipped. */
function situationBefore(now: Situation, entry: TrailEntry, index: number): Situation {
  const entries = now.trail.entries.slice(0, index)
  const previous = entries.at(-1)
  // Older data can have a status that its trail does not lead to, and our first entry begins there.
  const origin = isArrival(entry) ? entry.fromSlug : entry.statusSlug
  const status = previous?.event ? previous.statusSlug : (origin ?? previous?.statusSlug)
  const document = {...now.document, status}
  // An entry of format v1 is judged by the rules of its day.
  const trail = {entries, copied: false, trusted: entry.round === undefined ? Infinity : undefined}

  // A stage that is behind may have ceased to apply, and then its approvals were no longer needed.
  const {place} = positionOf(now.workflow, status, trail)
  const isExcused = (stage: Stage): boolean =>
    (!entry.newRound && place?.kind === 'stage' && stage.index <= place.index) ||
    (entry.skipped ?? []).some(({_key}) => _key === stage.key)
  const asItWas = (stage: Stage): Stage => ({
    ...stage,
    condition: isConditional(stage) && isExcused(stage) ? 'false' : undefined,
    onlyWhenChanged: [],
  })
  const [first, ...rest] = now.workflow.stages
  // Where `forwardOnly` let a document go back depended on that content too.
  const workflow = {
    ...now.workflow,
    forwardOnly: false,
    stages: [first, ...rest.map(asItWas)],
  } as const
  const conditions = new Map([['false', false]])
  return situationOf(workflow, {document, live: document}, {conditions}, {trail})
}

import {takeDownRequest} from '../../../src/engine/gates/takeDown'
import {deadlineOf} from '../../../src/engine/questions/deadline'
import {takenDown} from '../../../src/engine/questions/takenDown'
import {blockingTasks} from '../../../src/engine/tasks/stageTasks'
import {sidesOf} from './steps'
import type {Copy, Side, World} from './World'

// Trails only grow, so two histories never give the same one. Worlds count as one when the promise
// has seen the same, and the engine has worked out the same from the trail.

/** They say which tasks to create and what to call the round, and no gate reads them. */
const IGNORED = new Set([
  'workflow',
  'trusted',
  'visits',
  'number',
  'start',
  'visit',
  'sinceArrival',
  'stay',
  'askedOf',
])

const liveIdentities = new WeakMap<Copy, string>()

export function identityOf(world: World): string {
  const {draft, version, live, wasPatched} = world.state
  const copies = [draft, version, live]
  const sides = sidesOf(world.plan).map((side) => world.copy(side) && sideOf(world, side))
  // Discarding the draft brings the live copy's state back.
  if (live && !liveIdentities.has(live)) liveIdentities.set(live, liveOf(world, live))
  const kinship = world.plan.versions
    ? copies.flatMap((a) => copies.map((b) => a && b && Number(hasSeen(a, b))))
    : []
  return [
    Boolean(draft),
    wasPatched,
    world.state.hasOpenComment,
    ...sides,
    live && liveIdentities.get(live),
    kinship,
  ].join('|')
}

/** Whether all that was done to `other` was done to `copy` too, or overwritten on purpose. */
export function hasSeen(copy: Copy, other: Copy): boolean {
  const last = other.history.at(-1)
  return last === undefined || copy.history.includes(last) || copy.overwrites === last
}

function sideOf(world: World, side: Side): string {
  const situation = world.situation(side)
  const place = situation?.round.lastStage ?? situation?.position.place
  const hasOpenTasks = place?.kind === 'stage' && blockingTasks(situation, place).length > 0
  const baseline = situation?.trail.entries.findLast(({liveDigests}) => liveDigests)
  const isSpent = situation?.live?.statuses?.some(({_key}) => _key === baseline?._key)
  const overwriting = world.plan.versions && [baseline?.liveDigests, isSpent]
  return describe(world.copy(side), situation, [
    hasOpenTasks,
    overwriting,
    situation && Boolean(takenDown(situation)),
    world.plan.plans && situation && deadlineOf(situation),
    world.plan.bypass && situation?.fingerprint(),
    world.plan.takeDown && situation && Boolean(takeDownRequest(situation)),
  ])
}

function liveOf({engine}: World, live: Copy): string {
  return describe(live, engine.lookUp({document: live.document, live: live.document}).situation)
}

function describe({document, observed}: Copy, situation, more?: unknown): string {
  const {title, risky, section, price, status, _system} = document
  const round = situation ? summary(situation.round) : ''
  return JSON.stringify([title, risky, section, price, status, _system, observed, more]) + round
}

function summary(value): string {
  if (typeof value !== 'object' || value === null) return String(value)
  if ('slug' in value) return value.slug
  if ('statusSlug' in value) {
    const {event, completedBy, statusSlug, fromSlug, fingerprint} = value
    const detail = {approve: completedBy.userId, requestChanges: fromSlug}[event]
    return `${statusSlug} ${detail} ${fingerprint}`
  }
  if (value instanceof Map) return summary([...value].map((pair) => pair.map(summary).join()))
  if (Symbol.iterator in value) return `[${[...new Set([...value].map(summary))].sort()}]`
  let text = ''
  for (const key in value) if (!IGNORED.has(key)) text += `${summary(value[key])};`
  return text
}

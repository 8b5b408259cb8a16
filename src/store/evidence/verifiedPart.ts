import type {ContentDocument} from '../../engine/content/document'
import {fingerprintOf} from '../../engine/content/fingerprint'
import type {Place, Workflow} from '../../engine/definition/workflow'
import {type Definitions, lookUp} from '../../engine/lookUp'
import type {Reuse, Situation, Subject} from '../../engine/situation'
import type {TrailEntry} from '../../engine/trail/entry'
import {positionOf} from '../../engine/trail/position'
import {isBeginning} from '../../engine/trail/replay'
import {carriedOver, readTrail} from '../../engine/trail/trail'
import {type Chain, chainOf, opensGates, standingOf} from './chain'
import type {Notes} from './notes'

/** The last answer by some notes. What is sound stays sound, so a chain that has only grown begins with it. */
const lastParts = new WeakMap<
  Notes,
  {readonly end?: string; readonly part: readonly TrailEntry[]}
>()

/** The entries that open gates, back to where they begin. Nothing if any of them is not sound. */
export function verifiedPartOf(chain: Chain, notes: Notes): readonly TrailEntry[] | undefined {
  const last = lastParts.get(notes)
  const later: TrailEntry[] = []
  const after = (earlier: readonly TrailEntry[]): readonly TrailEntry[] => {
    const part = earlier.concat(later.reverse())
    lastParts.set(notes, {end: chain.at(-1)?.id, part})
    return part
  }
  for (const {id, entry} of chain.toReversed()) {
    if (id === last?.end) return after(last.part)
    if (!opensGates(entry)) continue
    const {state, follows} = notes.findings.get(id) ?? {}
    if (state !== 'sound') return undefined
    later.push(entry)
    const isFirstKept = entry === chain[0]?.entry && entry.earlier && entry.newRound
    if (follows || isBeginning(entry) || isFirstKept) return after(follows ? [follows] : [])
  }
  return undefined
}

/**
 * What needs no evidence, each as an entry: that nothing has been done yet, and, for a trail that
 * goes on from the live one, that someone who can publish has let the live content through.
 */
export function givensFor(
  workflow: Workflow,
  chain: Chain,
  live: ContentDocument | null | undefined,
): TrailEntry[] {
  const given = ({slug, key}: Place, fields: Partial<TrailEntry>): TrailEntry => ({
    _key: 'given',
    statusSlug: slug,
    statusLabel: slug,
    stageKey: key,
    workflowId: workflow.id,
    completedAt: '',
    completedBy: {userId: ''},
    round: 1,
    ...fields,
  })
  const start = given(workflow.stages[0], {event: 'start'})
  const goesOn = live && standingOf(chain) === standingOf(chainOf(live))
  const place = goesOn ? positionOf(workflow, live.status, readTrail(live)).place : undefined
  if (!live || !place?.publishable) return [start]
  const fingerprint = fingerprintOf(live, workflow.ignoreFields)
  return [given(place, {event: 'bypass', signOff: true, fingerprint}), start]
}

/** The situation of a copy whose trail is only these entries. */
export function situationWith(
  definitions: Definitions,
  {document, live}: Subject,
  entries: readonly TrailEntry[],
  {status = entries.at(-1)?.statusSlug, ...caches}: {status?: unknown} & Omit<Reuse, 'trail'> = {},
): Situation | undefined {
  const trail = {entries: carriedOver(entries), copied: false}
  return lookUp(definitions, {document: {...document, status}, live}, {...caches, trail}).situation
}

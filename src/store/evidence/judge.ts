import {getPublishedId, isDraftId, isPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {canPublish, guestsOf} from '../../engine/definition/roles'
import type {Workflow} from '../../engine/definition/workflow'
import type {Definitions} from '../../engine/lookUp'
import {type Reuse, type Situation, withFacts} from '../../engine/situation'
import {isArrival, type TrailEntry} from '../../engine/trail/entry'
import {EVENTS} from '../../engine/trail/events'
import {locate} from '../../engine/trail/position'
import {isBeginning} from '../../engine/trail/replay'
import {readTrail} from '../../engine/trail/trail'
import type {Backend} from '../situation/backend'
import type {RulesSince} from '../history/pastRules'
import type {Moment, Past} from '../history/rewind'
import type {Person} from '../people/people'
import type {Roster} from '../people/roster'
import {
  type Chain,
  chainOf,
  lastRoundOf,
  type Link,
  opensGates,
  sharedLength,
  untrimmed,
} from './chain'
import type {Finding, Notes} from './notes'
import {wouldHaveWritten} from './redecide'
import {givensFor, situationWith, verifiedPartOf} from './verifiedPart'

/** Who judges, and by what. Each thing is fetched once, when it is first needed. */
export interface Examiner {
  readonly backend: Backend
  readonly roster: () => Promise<Roster>
  readonly people: () => Promise<readonly Person[]>
  readonly rulesSince: RulesSince
}

/** An entry where it first turned up. */
interface Appearance {
  readonly link: Link
  /** The links before it. */
  readonly chain: Chain
  readonly moment: Moment
  /** The copy that it was appended to, unless it came with a whole one, and the copy afterwards. */
  readonly source?: ContentDocument
  readonly result: ContentDocument
}

/** Roles that were the same before an entry and this soon after it were the same in between. */
const PROMPT_MS = 10 * 60_000

/** Each entry is judged by those before it, which are nearly the same as for the last. */
const caches: Reuse = {digests: new WeakMap(), replays: new WeakMap()}

/** Notes a finding for each entry that first turns up in this past, and each patch that removes one. */
export async function judgePast(
  examiner: Examiner,
  {moments, earliest}: Past,
  notes: Notes,
): Promise<void> {
  const known = new Set([...earliest.values()].flatMap(chainOf).map(({id}) => id))
  for (const moment of moments) {
    for (const id of moment.changed) {
      const result = moment.after.get(id)
      if (!result) continue
      // A command on a page that has no draft makes one, and patches it.
      const patched = moment.before.has(id)
        ? !moment.replaced.includes(id) && moment.before.get(id)
        : moment.patched.includes(id) && moment.before.get(getPublishedId(id))
      const before = chainOf(patched || null)
      const after = untrimmed(before, chainOf(result))
      const shared = sharedLength(before, after)
      const source = (shared === before.length && patched) || undefined
      if (shared < before.length && moment.before.has(id)) noteTampering(notes, result, moment)
      if (!patched && moment.timestamp > (notes.through ?? ''))
        await noteRevival(examiner, notes, after, moment)

      for (const [at, link] of after.slice(shared).entries()) {
        if (known.has(link.id)) continue
        known.add(link.id)
        const noted = notes.findings.get(link.id)
        if (noted?.state === 'sound') continue
        const appearance = {link, chain: after.slice(0, shared + at), moment, source, result}
        const finding = await judge(examiner, appearance, notes)
        // With less of history left, less may be found than was the first time.
        if (!noted || finding.state === 'sound' || noted.state === 'arrived')
          notes.findings.set(link.id, {
            _key: link.id,
            author: moment.author,
            at: moment.timestamp,
            ...finding,
          })
      }
    }
  }
}

/** Cutting a draft's trail back to the live one does no more than a discard would. */
function noteTampering(
  {tamperings}: Notes,
  left: ContentDocument,
  {author, timestamp: at, before}: Moment,
): void {
  const _key = chainOf(left).at(-1)?.id
  const live = isPublishedId(left._id) ? undefined : before.get(getPublishedId(left._id))
  const isKnown = tamperings.some((other) => other._key === _key)
  if (_key && !isKnown && chainOf(live).every(({id}) => id !== _key))
    tamperings.push({_key, author, at})
}

/** A sign-off that no copy had any more is no reason to publish, if whoever brought it back may not. */
async function noteRevival(
  {roster}: Examiner,
  {findings}: Notes,
  chain: Chain,
  {author, before}: Moment,
): Promise<void> {
  const finding = findings.get(lastRoundOf(chain).findLast(({entry}) => entry.signOff)?.id ?? '')
  if (!finding || [...before.values()].flatMap(chainOf).some(({id}) => id === finding._key)) return
  if ((await roster()).members.some((member) => member.id === author && canPublish(member))) return
  findings.set(finding._key, {...finding, undoneBy: 'a discard'})
}

type Judgement = Pick<Finding, 'state' | 'follows' | 'roles'>

async function judge(examiner: Examiner, appearance: Appearance, notes: Notes): Promise<Judgement> {
  const {
    link: {entry},
    chain,
    moment: {author, timestamp, before},
    source,
    result,
  } = appearance
  if (!source) return {state: 'arrived'}
  const {members, trusted} = await examiner.roster()
  const [writer, named] = [author, entry.completedBy.userId].map((id) =>
    members.find((one) => one.id === id),
  )
  if (author !== entry.completedBy.userId && !trusted.includes(author))
    return {state: !writer || (writer.isRobot && entry.byLink) ? 'untrusted' : 'forged'}
  const {attention} = EVENTS[entry.event ?? 'move']
  if (!opensGates(entry) && (!attention || entry.event === 'takeDown')) return {state: 'sound'}

  const {userId: id} = entry.completedBy
  const hasTasks = await examiner.backend.tasks.isEnabled()
  const live = before.get(getPublishedId(result._id))
  const {versions} = await examiner.rulesSince(timestamp, result._type, entry.workflowId)
  for (const definitions of versions) {
    const workflow = definitions.all.find((one) => one.workflow?.id === entry.workflowId)?.workflow
    if (!workflow) continue
    const hasGuests = guestsOf(workflow).length > 0 || chain.some(({entry}) => entry.byLink)
    const people = hasGuests ? await examiner.people() : []
    const actor = {
      id,
      projectRoles: [],
      ...named,
      email: people.find((one) => one.id === id)?.email,
    }
    for (const [situation, follows] of startingPoints(
      definitions,
      workflow,
      {...appearance, source, live},
      notes,
    )) {
      if (
        !situation ||
        !wouldHaveWritten(withFacts(situation, {members}), entry, {actor, hasTasks, result})
      )
        continue
      if (isDraftId(result._id) && goesBack(workflow, entry))
        noteUndoing(notes, chain, appearance.link)
      return {state: 'sound', follows}
    }
  }
  const areRolesKnown =
    named && named.since < timestamp && Date.now() - Date.parse(timestamp) < PROMPT_MS
  return {
    state: 'unruly',
    roles: areRolesKnown ? named.projectRoles : undefined,
  }
}

/** An entry that a gate can rely on is judged by verified entries alone. Any other takes the trail's word. */
function startingPoints(
  definitions: Definitions,
  workflow: Workflow,
  {link: {entry}, chain, source, result, live}: Required<Appearance> & {live?: ContentDocument},
  notes: Notes,
): [Situation | undefined, follows?: TrailEntry][] {
  const subject = {document: entry.event === 'migrate' ? source : result, live}
  if (!opensGates(entry) || isBeginning(entry)) {
    // A status that was copied from another document, with its trail, counts for nothing.
    const stored = chain.length === 0 && readTrail(source).copied ? null : (source.status ?? null)
    const status = chain.length === chainOf(source).length ? stored : undefined
    return [
      [
        situationWith(
          definitions,
          subject,
          chain.map((link) => link.entry),
          {...caches, status},
        ),
      ],
    ]
  }
  const part = verifiedPartOf(chain, notes)
  return part
    ? [[situationWith(definitions, subject, part, caches)]]
    : givensFor(workflow, chain, live).map((given) => [
        situationWith(definitions, subject, [given], caches),
        given,
      ])
}

function goesBack(workflow: Workflow, entry: TrailEntry): boolean {
  if (!isArrival(entry)) return entry.event === 'withdrawApproval' || entry.event === 'untick'
  const from = locate(workflow, entry.fromSlug ?? '', entry.fromKey)
  const to = locate(workflow, entry.statusSlug, entry.stageKey)
  return (
    !(from?.kind === 'stage' && to?.kind === 'stage' && from.index < to.index) || isBeginning(entry)
  )
}

/** A draft that has the earlier links and lacks this one has been wound back. */
function noteUndoing({findings}: Notes, chain: Chain, {id: undoneBy}: Link): void {
  for (const {id} of chain.toReversed()) {
    const finding = findings.get(id)
    if (finding?.undoneBy) return
    if (finding) findings.set(id, {...finding, undoneBy})
  }
}

import type {ContentDocument} from '../../engine/content/document'
import {type Definitions, lookUp} from '../../engine/lookUp'
import {type ActorLookUp, type Breach, breachesOf} from '../../engine/questions/breaches'
import type {Situation} from '../../engine/situation'
import {isArrival} from '../../engine/trail/entry'
import {chainOf, standingOf} from '../../store/evidence/chain'
import type {Notes} from '../../store/evidence/notes'
import type {Verdict} from '../../store/evidence/verdict'
import {situationWith, verifiedPartOf} from '../../store/evidence/verifiedPart'
import {isQuiet} from '../../store/record/quietWrites'
import type {RunContext} from '../run/context'
import {lastLiveWrite} from './lastLiveWrite'

/** By the rules of the time when the content went live. Nothing if those cannot be known. */
export async function breachesThen(
  context: RunContext,
  situation: Situation,
  notes: Notes,
  {suspects}: Verdict,
): Promise<Breach[] | undefined> {
  const {document: live, workflow, trail} = situation
  const {members} = suspects.length > 0 ? await context.roster() : {members: []}
  // Roles change and leave no history, so only an entry that history speaks against is held to any.
  const actorOf: ActorLookUp = (id, {_key}) => {
    const {state, roles} = suspects.find(({entry}) => entry._key === _key)?.finding ?? {}
    const member = members.find((one) => one.id === id && !one.isRobot)
    return state === 'forged' ? member : member && roles && {id, projectRoles: roles}
  }
  const verified = verifiedPartOf(chainOf(live), notes)
  const breachesBy = (definitions: Definitions): Breach[] => {
    const subject = {document: live, live}
    const whole = lookUp(definitions, subject).situation
    const breaches = whole ? breachesOf(whole, actorOf) : []
    // An entry from before the round can pass one content off as another.
    const part =
      whole &&
      breaches.length === 0 &&
      verified &&
      !verified[0]?.signOff &&
      situationWith(definitions, subject, verified)
    return part
      ? breachesOf(part, actorOf).filter(({kind}) => kind === 'content-changed')
      : breaches
  }
  const breaches = breachesBy(await context.backend.definitions())
  if (breaches.length === 0) return []

  const counts = (before?: ContentDocument, after?: ContentDocument): boolean =>
    !before ||
    !after ||
    !isQuiet(before, after, workflow.ignoreFields) ||
    standingOf(chainOf(before)) !== standingOf(chainOf(after))
  const {judgedSince, result = live} = notes.isWithheld
    ? {}
    : await lastLiveWrite(context.backend.client, live._id, counts)
  const isOlder = Date.parse(String(result._updatedAt)) < Date.parse(workflow.createdAt ?? '')
  if (isOlder && breaches.every(({entry}) => !entry)) return []

  const since =
    judgedSince ?? trail.entries.findLast(isArrival)?.completedAt ?? String(live._createdAt)
  const named = trail.entries.at(-1)?.workflowId
  const {versions, isComplete} = await context.rulesSince(since, live._type, named)
  const verdicts = versions.map(breachesBy)
  // Where the time is not known, passing by some rule of then may be chance.
  if (verdicts.some((found) => found.length === 0)) return judgedSince ? [] : undefined
  const isDeleted =
    named !== undefined && versions.every(({all}) => all.every(({stored}) => stored._id !== named))
  return isComplete && !isDeleted ? verdicts.at(-1) : undefined
}

import {isDraftId} from '@sanity/client/csm'

import {changedSinceSignOff, type LiveChange, liveChangeOf} from '../content/liveChanges'
import {type Actor, roleLabels} from '../definition/roles'
import type {OffRamp, Stage, Workflow} from '../definition/workflow'
import {lockingStage} from '../gates/lock'
import {markGate} from '../gates/mark'
import {owedGate} from '../gates/owed'
import {needsReview, signOffGate} from '../gates/signOff'
import {takeDownRequest} from '../gates/takeDown'
import {whyUnreadable} from '../gates/tasks'
import {recordsOf} from '../json'
import {type Refusal, refusal} from '../refusal'
import {changeRequest} from '../route'
import {arrivalOf, isBypassed, type Situation} from '../situation'
import {stageWithTasks} from '../tasks/stageTasks'
import {bypassesToSee} from './secondLook'
import type {TrailEntry} from '../trail/entry'
import {hasEntry} from '../trail/trail'
import {
  ACKNOWLEDGE_STEP,
  newRoundStep,
  nextStep,
  OVERWRITE_STEP,
  type Step,
  TAKE_DOWN_STEPS,
} from './steps'
import {type TakenDown, takenDown} from './takenDown'

/** Something that a person has to know on opening a document, and the step that answers it. */
export type DocumentNotice = {readonly step?: Step; readonly otherStep?: Step} & (
  | {readonly kind: 'off-ramp'; readonly entry: TrailEntry; readonly place: OffRamp}
  | {
      readonly kind: 'changes-requested' | 'replaced' | 'bypassed' | 'take-down' | 'publish-failed'
      readonly entry: TrailEntry
    }
  | ({readonly kind: 'taken-down'} & TakenDown)
  | {readonly kind: 'successor'; readonly workflow: Workflow}
  /** Why the document cannot go on as it is. */
  | {readonly kind: 'setback'; readonly refusal: Refusal; readonly changed: readonly string[]}
  | {readonly kind: 'tasks-unreadable'; readonly refusal: Refusal}
  | {readonly kind: 'lock'; readonly stage: Stage; readonly editors: readonly string[]}
  | {readonly kind: 'live-changed'; readonly change: LiveChange}
)

export function noticesFor(situation: Situation, actor: Actor): DocumentNotice[] {
  return [
    whoTookItDown,
    whyNotPublished,
    whatWasBypassed,
    whoWantsItDown,
    whyReplaced,
    whySentHere,
    whyHeldBack,
    whyNoTasks,
    whyLocked,
    whatIsOverwritten,
  ].flatMap((notice) => notice(situation, actor) ?? [])
}

function whoTookItDown(situation: Situation): DocumentNotice | undefined {
  const down = takenDown(situation)
  // An off-ramp's own notice says who and why.
  const isSaid = down?.entry !== undefined && down.entry === arrivalOf(situation)
  return down && !isSaid ? {kind: 'taken-down', ...down, step: newRoundStep(situation)} : undefined
}

/** The publisher's last word, while it still holds. */
export function standingFailure(situation: Situation): TrailEntry | undefined {
  const entry = situation.trail.entries.at(-1)
  const stands =
    entry?.event === 'publishFailure' && !hasEntry(situation.live, entry) && !takenDown(situation)
  return stands ? entry : undefined
}

function whyNotPublished(situation: Situation): DocumentNotice | undefined {
  const entry = standingFailure(situation)
  return entry && {kind: 'publish-failed', entry, step: newRoundStep(situation)}
}

function whatWasBypassed(situation: Situation): DocumentNotice | undefined {
  const [entry] = bypassesToSee(situation)
  return entry && {kind: 'bypassed', entry, step: ACKNOWLEDGE_STEP}
}

function whoWantsItDown(situation: Situation): DocumentNotice | undefined {
  const entry = takeDownRequest(situation)
  const [otherStep, step] = TAKE_DOWN_STEPS
  return entry && {kind: 'take-down', entry, step, otherStep}
}

function whyReplaced({round}: Situation): DocumentNotice | undefined {
  const entry = round.sinceArrival.findLast(({event}) => event === 'replace')
  return entry && {kind: 'replaced', entry}
}

function whySentHere(situation: Situation, actor: Actor): DocumentNotice | undefined {
  const {place} = situation.position
  const entry = place?.kind === 'offRamp' ? arrivalOf(situation) : changeRequest(situation)
  if (!entry || place?.kind !== 'offRamp') return entry && {kind: 'changes-requested', entry}
  return {kind: 'off-ramp', entry, place, step: nextStep(situation, actor)}
}

function whyHeldBack(situation: Situation, actor: Actor): DocumentNotice | undefined {
  // In a release the mark is meant, and on the live copy it does nothing.
  const [mark] = isDraftId(situation.document._id) ? markGate(situation) : []
  if (mark) return {kind: 'setback', refusal: mark, changed: []}
  const {successor: workflow} = situation.facts
  if (workflow) return {kind: 'successor', workflow, step: nextStep(situation, actor)}
  const [reason] = setbacksOf(situation)
  return (
    reason && {
      kind: 'setback',
      refusal: reason,
      changed: changedSinceSignOff(situation),
      step: nextStep(situation, actor),
    }
  )
}

function setbacksOf(situation: Situation): Refusal[] {
  const {position} = situation
  if (position.state === 'stranded') return [refusal('stranded', {slug: position.slug})]
  if (position.place.kind === 'offRamp' || (position.place.publishable && isBypassed(situation)))
    return []
  return needsReview(situation) ? signOffGate(situation) : owedGate(situation)
}

function whyNoTasks(situation: Situation): DocumentNotice | undefined {
  const stage =
    situation.facts.tasks?.source === 'unavailable' ? stageWithTasks(situation) : undefined
  return stage && {kind: 'tasks-unreadable', refusal: whyUnreadable(situation, stage)}
}

function whyLocked(situation: Situation, actor: Actor): DocumentNotice | undefined {
  const stage = lockingStage(situation, actor)
  const editors = roleLabels(situation.workflow, stage?.editorRoles ?? [])
  return stage && {kind: 'lock', stage, editors, step: newRoundStep(situation)}
}

function whatIsOverwritten(situation: Situation): DocumentNotice | undefined {
  const change = liveChangeOf(situation)
  return change && {kind: 'live-changed', change, step: OVERWRITE_STEP}
}

/** How many entries a discard would lose. Entries are only appended, so those come last. */
export function countUnpublishedEntries({workflow, trail: {entries}, live}: Situation): number {
  if (workflow.keepRecord) return 0
  const published = new Set(recordsOf(live?.statuses).map(({_key}) => _key))
  return entries.length - 1 - entries.findLastIndex(({_key}) => published.has(_key))
}

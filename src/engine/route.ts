import {hasQuorum} from './gates/approvals'
import {canBeSkipped, type Stage} from './definition/workflow'
import {digestOf} from './content/fingerprint'
import {isInDoubt} from './doubt'
import type {Situation} from './situation'
import type {TrailEntry} from './trail/entry'
import {locate} from './trail/position'

/** A stage is skipped only when it is known not to be needed. */
export function applies(situation: Situation, stage: Stage): boolean {
  const {workflow, document, live, facts, digests} = situation
  if (!canBeSkipped(stage)) return true
  if (stage.condition !== undefined && facts.conditions?.get(stage.condition) !== false) return true
  return stage.onlyWhenChanged.some((path) => {
    const field = watchedField(path)
    if (!live || isInDoubt(workflow, document, [[field]])) return true
    return digestOf(document[field], digests) !== digestOf(live[field], digests)
  })
}

/** Taken as a name, a path such as `seo.title` would never be seen to change. */
export function watchedField(path: string): string {
  return path.split(/[.[]/)[0] ?? path
}

export function stageAfter(situation: Situation, stage: Stage): Stage | undefined {
  return situation.workflow.stages.slice(stage.index + 1).find((next) => applies(situation, next))
}

/** Where "Move to next stage" leads. */
export function nextStage(situation: Situation): Stage | undefined {
  const {place} = situation.position
  if (place?.kind !== 'stage') return undefined
  return resumeStage(situation) ?? stageAfter(situation, place)
}

/** The request for changes that the document has yet to answer. */
export function changeRequest({position, round}: Situation): TrailEntry | undefined {
  return position.place?.kind === 'stage' ? round.request?.entry : undefined
}

/** How far a resubmitted document may go without passing again the gates that it passed before. */
export function resumeStage(situation: Situation): Stage | undefined {
  const {workflow, position, round} = situation
  const request = changeRequest(situation)
  const asker = request?.fromSlug && locate(workflow, request.fromSlug, request.fromKey)
  if (!asker || asker.kind !== 'stage' || position.place?.kind !== 'stage') return undefined
  if (position.place !== locate(workflow, request.statusSlug, request.stageKey)) return undefined

  let reached: Stage | undefined
  for (const stage of workflow.stages.slice(position.place.index + 1, asker.index + 1)) {
    if (stage !== asker && !applies(situation, stage)) continue
    // Resuming must never be what makes changed content publishable.
    if (stage.publishable) return stage.requiredApprovals > 0 ? stage : reached
    if (round.waysIn.has(stage) || round.waysOut.has(stage)) return stage
    if (workflow.reviewEdits && !hasQuorum(situation, stage)) return stage
    reached = stage
  }
  return reached
}

/** The furthest stage that a document in an off-ramp may return to. */
export function returnStage({round, workflow}: Situation): Stage {
  return round.lastStage ?? workflow.stages[0]
}

/** The stage that the document is in, or that an off-ramp has paused it in. */
export function reachedStage(situation: Situation): Stage {
  const {place} = situation.position
  return place?.kind === 'stage' ? place : returnStage(situation)
}

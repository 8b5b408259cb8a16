import {hasQuorum} from './approvals'
import {isConditional, type Stage} from './definition/workflow'
import {digestOf} from './fingerprint'
import {arrivalOf, type Situation} from './situation'
import type {TrailEntry} from './trail/entry'
import {locate} from './trail/position'

/** A stage is skipped only when it is known not to be needed. */
export function applies({document, live, facts, digests}: Situation, stage: Stage): boolean {
  if (!isConditional(stage) || stage.index === 0 || stage.publishable) return true
  if (stage.condition !== undefined && facts.conditions?.get(stage.condition) !== false) return true
  return stage.onlyWhenChanged.some((path) => {
    // Taken as a name, a path such as `seo.title` would never be seen to change.
    const [field = path] = path.split(/[.[]/)
    return !live || digestOf(document[field], digests) !== digestOf(live[field], digests)
  })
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

/** The request for changes that the document is here to answer. */
export function changeRequest(situation: Situation): TrailEntry | undefined {
  const arrival = arrivalOf(situation)
  return arrival?.event === 'requestChanges' ? arrival : undefined
}

/** How far a resubmitted document may go without passing again the gates that it passed before. */
export function resumeStage(situation: Situation): Stage | undefined {
  const {workflow, position, round} = situation
  const request = changeRequest(situation)
  const asker = request?.fromSlug && locate(workflow, request.fromSlug, request.fromKey)
  if (!asker || asker.kind !== 'stage' || position.place?.kind !== 'stage') return undefined

  let reached: Stage | undefined
  for (const stage of workflow.stages.slice(position.place.index + 1, asker.index + 1)) {
    if (stage !== asker && !applies(situation, stage)) continue
    // Resuming must never be what makes changed content publishable.
    if (stage.publishable) return stage.requiredApprovals > 0 ? stage : reached
    if (round.skipped.has(stage.key)) return stage
    if (workflow.reviewEdits && !hasQuorum(situation, stage)) return stage
    reached = stage
  }
  return reached
}

/** The stages behind the document that were skipped, and that its content now calls for. */
export function missedStages(situation: Situation): Stage[] {
  return stagesBehind(situation).filter(
    (stage) => situation.round.skipped.has(stage.key) && applies(situation, stage),
  )
}

/** Under `reviewEdits`, the first stage behind the document whose approvals no longer count. */
export function firstVoidStage(situation: Situation): Stage | undefined {
  if (!situation.workflow.reviewEdits) return undefined
  return stagesBehind(situation).find((stage) => {
    if (stage.requiredApprovals === 0 || !applies(situation, stage)) return false
    const approved = stage.allowLaterEdits ? situation.round.leftWith.get(stage) : undefined
    return !hasQuorum(situation, stage, approved)
  })
}

/** The stages that the document has to go back to, earliest first. `forwardOnly` allows these. */
export function waysBack(situation: Situation): Stage[] {
  const {workflow, position, round, fingerprint} = situation
  // Content that is not signed off, where it should be, begins a new round instead.
  const startsOver =
    workflow.reviewEdits &&
    position.place?.publishable &&
    round.signOff?.fingerprint !== fingerprint()
  const voided = startsOver ? undefined : firstVoidStage(situation)
  return [...missedStages(situation), ...(voided ? [voided] : [])].sort((a, b) => a.index - b.index)
}

/** The furthest stage that a document in an off-ramp may return to. */
export function returnStage({round, workflow}: Situation): Stage {
  return round.lastStage ?? workflow.stages[0]
}

function stagesBehind(situation: Situation): Stage[] {
  const {place} = situation.position
  if (!place) return []
  const {index} = place.kind === 'stage' ? place : returnStage(situation)
  return situation.workflow.stages.slice(0, index)
}

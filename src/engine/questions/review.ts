import {canWithdraw} from '../commands/move'
import {type Actor, linkRolesOf} from '../definition/roles'
import {isReviewStage, type Stage} from '../definition/workflow'
import {approversOf, hasApproved, hasQuorum} from '../gates/approvals'
import type {Situation} from '../situation'
import {personOf} from '../trail/round'
import {moveTo, requestChangesStep, type Step} from './steps'

/** How a review stands, and what one person can do in it. */
export interface ReviewState {
  readonly stage: Stage
  readonly approvers: readonly string[]
  readonly hasQuorum: boolean
  /** Someone approved other content in this stage, and has not approved this content. */
  readonly hasVoidApprovals: boolean
  readonly steps: readonly Step[]
}

/** Undefined outside a review stage. */
export function reviewOf(situation: Situation, actor: Actor): ReviewState | undefined {
  const {workflow, position, round} = situation
  const stage = position.place
  if (stage?.kind !== 'stage' || !isReviewStage(stage)) return undefined

  const approvers = approversOf(situation, stage)
  const steps: (Step | false | undefined)[] = [
    canWithdraw(situation, actor) && {...moveTo(workflow.stages[0]), kind: 'withdraw-submission'},
    hasApproved(situation, stage, actor) && {
      kind: 'withdraw-approval',
      command: {type: 'withdrawApproval'},
    },
    requestChangesStep(situation),
    linkRolesOf(workflow, stage).length > 0 && {kind: 'ask-again', command: {type: 'askAgain'}},
  ]
  return {
    stage,
    approvers,
    hasQuorum: hasQuorum(situation, stage),
    hasVoidApprovals: round.approvals.some(
      ({place, entry: {fingerprint, completedBy}}) =>
        place === stage &&
        fingerprint !== situation.fingerprint() &&
        !approvers.includes(personOf(round, completedBy.userId)),
    ),
    steps: steps.flatMap((step) => step || []),
  }
}

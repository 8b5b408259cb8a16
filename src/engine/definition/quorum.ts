import {isSameRole} from './roleName'
import {type Actor, approverRolesOf, hasUnlisted, mayAnswer, mayReview, withGuests} from './roles'
import type {Stage, Workflow} from './workflow'

/** Someone who has approved, or could, with those of the stage's approver roles that they hold. */
export interface Approver {
  readonly userId: string
  readonly roles: readonly string[]
}

/** For a quorum, who someone is does not matter. */
type Vote = Pick<Approver, 'roles'>

/** How many more people have to approve. */
export function shortfallOf(stage: Stage, approvers: readonly Vote[]): number {
  const unfilled = stage.approvalFromEach
    ? stage.approverRoles.length - countFilled(stage, approvers)
    : 0
  return Math.max(stage.requiredApprovals - approvers.length, unfilled, 0)
}

/** Under `approvalFromEach`: each role in which one more approval would bring the set nearer. */
export function missingRoles(stage: Stage, approvers: readonly Vote[]): string[] {
  if (!stage.approvalFromEach) return []
  const filled = countFilled(stage, approvers)
  return stage.approverRoles.filter(
    (role) => countFilled(stage, [...approvers, {roles: [role]}]) > filled,
  )
}

/** The most roles that different people can fill. Someone with two roles moves over when that makes room. */
function countFilled({approverRoles}: Stage, approvers: readonly Vote[]): number {
  const fills = new Map<Vote, string>()
  const fill = (role: string, tried: Set<Vote>): boolean =>
    approvers.some((approver) => {
      if (tried.has(approver) || !approver.roles.some((held) => isSameRole(held, role)))
        return false
      const other = fills.get(approver)
      const isFree = tried.add(approver) && (other === undefined || fill(other, tried))
      if (isFree) fills.set(approver, role)
      return isFree
    })
  return approverRoles.filter((role) => fill(role, new Set())).length
}

export function asApprover(workflow: Workflow, stage: Stage, actor: Actor): Approver {
  return {userId: actor.id, roles: approverRolesOf(workflow, stage, actor)}
}

/** What these members and the guests could give a stage, were none of them its submitter. Nothing if that is enough. */
export function shortageOf(
  workflow: Workflow,
  stage: Stage,
  members: readonly Actor[],
): {possible: number; roles: string[]} | undefined {
  if (hasUnlisted(workflow, stage.approverRoles)) return undefined
  const approvers = withGuests(workflow, members)
    .filter((person) => mayAnswer(workflow, person) && mayReview(workflow, stage, person))
    .map((person) => asApprover(workflow, stage, person))
  const shortfall = shortfallOf(stage, approvers)
  return shortfall > 0
    ? {possible: stage.requiredApprovals - shortfall, roles: missingRoles(stage, approvers)}
    : undefined
}

import {hasQuorum} from './approvals'
import type {Command, Ruling} from './commands/command'
import {rule} from './commands/rule'
import {findPlace, type Place} from './definition/workflow'
import {waysBack} from './owed'
import {needsReview} from './publishing'
import type {Refusal} from './refusal'
import type {Actor} from './roles'
import {changeRequest, nextStage, returnStage} from './route'
import {after, isSignedOff, isUnsigned, type Situation} from './situation'

/** The obvious thing for a person to do next with a document. */
export interface Step {
  readonly kind:
    | 'move'
    | 'resubmit'
    | 'approve'
    | 'approve-and-move'
    | 'send-back'
    | 'return'
    | 'review-again'
    | 'restart'
  readonly command: Command
  readonly to: Place
  /** Publishing is the obvious thing, and this step comes second. */
  readonly optional: boolean
}

export function nextStep(situation: Situation, actor: Actor): Step | undefined {
  const {workflow, facts} = situation
  const {place} = situation.position
  const step = (
    kind: Step['kind'],
    to: Place,
    command: Command = {type: 'move', to: to.slug},
  ): Step => ({
    kind,
    command,
    to,
    optional: ['move', 'resubmit', 'return'].includes(kind) && place?.publishable === true,
  })

  if (!place || facts.successor) {
    return step('restart', (facts.successor ?? workflow).stages[0], {type: 'restart'})
  }
  if (place.kind === 'offRamp') return step('return', returnStage(situation))
  if (needsReview(situation)) {
    const command = {type: 'restart'} as const
    return step(
      'review-again',
      destinationOf(situation, command, actor) ?? workflow.stages[0],
      command,
    )
  }

  const [wayBack] = waysBack(situation, actor)
  if (wayBack) return step('send-back', wayBack)

  const next = nextStage(situation)
  const approval = hasQuorum(situation, place)
    ? undefined
    : preview(situation, {type: 'approve'}, actor)
  if (approval?.ok) {
    const approved = after(situation, approval.entries)
    // In a stage that can publish, moving on would take Publish away.
    const movesOn =
      next && !place.publishable && preview(approved, {type: 'move', to: next.slug}, actor).ok
    return movesOn
      ? step('approve-and-move', next, {type: 'approve', advance: true})
      : step('approve', place, {type: 'approve'})
  }
  return next && step(changeRequest(situation) ? 'resubmit' : 'move', next)
}

/** Changed content is sent for review again by the next step. This is for content as it was approved. */
export function offersNewRound(situation: Situation): boolean {
  return (
    situation.position.place?.kind === 'stage' && isSignedOff(situation) && !isUnsigned(situation)
  )
}

/** How a command would be ruled, for showing what is possible before anyone acts. */
export function preview(situation: Situation, command: Command, actor: Actor): Ruling {
  return rule(situation, command, {actor, now: '', commandId: 'preview'})
}

/** The refusals that would remain once the person has given a reason. */
export function obstacles(situation: Situation, command: Command, actor: Actor): Refusal[] {
  const ruling = preview(situation, command, actor)
  return ruling.ok ? [] : ruling.refusals.filter(({code}) => code !== 'reason-required')
}

/** Whether a command would take the document back behind its sign-off. */
export function beginsNewRound(situation: Situation, command: Command, actor: Actor): boolean {
  const ruling = preview(situation, {...command, reason: 'Any'}, actor)
  return ruling.ok && ruling.entries.some(({event, newRound}) => newRound || event === 'restart')
}

/** Where a command would leave the document, if that is a new visit. */
export function destinationOf(
  situation: Situation,
  command: Command,
  actor: Actor,
): Place | undefined {
  const {workflow, facts} = situation
  switch (command.type) {
    case 'move':
      return findPlace(workflow, command.to)
    case 'approve':
      return command.advance ? nextStage(situation) : undefined
    case 'restart': {
      const ruling = preview(situation, command, actor)
      const slug = ruling.ok ? ruling.entries.at(-1)?.statusSlug : undefined
      return slug === undefined ? undefined : findPlace(facts.successor ?? workflow, slug)
    }
    default:
      return undefined
  }
}

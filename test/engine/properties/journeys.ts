import fc from 'fast-check'

import type {Command} from '../../../src/engine/commands/command'
import type {Unchecked} from '../../../src/engine/json'
import {nextStep} from '../../../src/engine/questions/steps'
import type {Actor} from '../../../src/engine/definition/roles'
import {ada, cora, eddie, erin} from '../../support/people'
import {Scenario} from '../scenario'
import {definitionOf, type Plan} from './plans'

export type Step =
  | {readonly kind: 'command'; readonly actor: Actor; readonly command: Command}
  /** Presses the primary button, without which few journeys would get anywhere. */
  | {readonly kind: 'obvious'; readonly actor: Actor}
  /** Moves that many stages on, whatever the button offers. */
  | {readonly kind: 'onward'; readonly actor: Actor; readonly stages: number}
  | {readonly kind: 'edit'; readonly fields: Unchecked}
  | {readonly kind: 'closeTasks' | 'publish'}

const actor = fc.constantFrom(eddie, erin, ada, cora)
const to = fc.constantFrom('0', '1', '2', '3', '4', 'pulled', 'archived')
const reason = fc.constant('Because')

export const commands: fc.Arbitrary<Command> = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({type: fc.constant('move'), to, reason, override: fc.boolean()}),
  },
  {weight: 3, arbitrary: fc.record({type: fc.constant('approve'), advance: fc.boolean()})},
  {
    weight: 2,
    arbitrary: fc.record({
      type: fc.constant('requestChanges'),
      to: fc.constantFrom('0', '0', '1', '2'),
      reason,
    }),
  },
  fc.record({type: fc.constant('tick'), task: fc.constant('check'), done: fc.boolean()}),
  fc.record({
    type: fc.constant('assign'),
    role: fc.constant('writer'),
    userId: fc.constantFrom(cora.id, undefined),
  }),
  {
    weight: 3,
    arbitrary: fc.record({
      type: fc.constantFrom('start', 'restart', 'withdrawApproval', 'override', 'recheck'),
      reason,
    }),
  },
)

// With so few values, edits are often undone.
const edits = fc.constantFrom({title: 'First'}, {title: 'Second'}, {risky: true}, {risky: false})

/** Edits, does all that the stage can ask for and pushes on, which chance alone would seldom do. */
const routines: fc.Arbitrary<Step[]> = fc
  .tuple(actor, fc.constantFrom(1, 1, 2), edits)
  .map(([mover, stages, fields]) => [
    {kind: 'edit', fields},
    {kind: 'closeTasks'},
    {kind: 'command', actor: eddie, command: {type: 'approve'}},
    {kind: 'command', actor: erin, command: {type: 'approve'}},
    {kind: 'onward', actor: mover, stages},
  ])

export const journeys: fc.Arbitrary<Step[]> = fc
  .array(
    fc.oneof(
      {weight: 8, arbitrary: fc.record({kind: fc.constant('command'), actor, command: commands})},
      {weight: 4, arbitrary: fc.record({kind: fc.constant('obvious'), actor})},
      {weight: 6, arbitrary: routines},
      {weight: 3, arbitrary: fc.record({kind: fc.constant('edit'), fields: edits})},
      fc.record({kind: fc.constant('closeTasks')}),
      fc.record({kind: fc.constant('publish')}),
    ),
    {maxLength: 60, size: 'max'},
  )
  .map((steps) => steps.flat())

export function scenarioOf(plan: Plan): Scenario {
  const story = new Scenario(definitionOf(plan), {risky: false})
  story.taskSource = plan.checklist ? 'checklist' : 'tasks'
  return story
}

export interface Outcome {
  readonly actor: Actor
  readonly command: Command
  readonly accepted: boolean
  readonly causes: readonly string[]
}

/** Takes a step. If it was a command, says how that went. */
export function take(story: Scenario, step: Step): Outcome | undefined {
  if (step.kind === 'edit') story.edit(step.fields)
  if (step.kind === 'closeTasks') story.closeTasks()
  if (step.kind === 'publish' && story.whyNotPublish.length === 0) story.publish()
  if (!('actor' in step)) return undefined
  const command = commandOf(story, step)
  if (!command) return undefined
  const decision = story.attempt(step.actor, command)
  const causes = decision.ok ? [] : decision.refusals.map(({cause}) => cause)
  return {actor: step.actor, command, accepted: decision.ok, causes}
}

function commandOf(story: Scenario, step: Extract<Step, {actor: Actor}>): Command | undefined {
  if (step.kind === 'command') return step.command
  if (step.kind === 'obvious') return nextStep(story.situation, step.actor)?.command
  return {type: 'move', to: String(Number(story.place) + step.stages)}
}

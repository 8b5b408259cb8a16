import fc from 'fast-check'
import {isDeepStrictEqual} from 'node:util'
import {expect, test} from 'vitest'

import {planTasks} from '../../../src/engine/tasks/planTasks'
import {roundOf} from '../../../src/engine/trail/replay'
import {Scenario} from '../scenario'
import {journeys, type Outcome, scenarioOf, take} from './journeys'
import {plans} from './plans'

/** Checks every command of many journeys that was accepted, or refused, and returns their types. */
function forEachCommand(
  accepted: boolean,
  check: (story: Scenario, before: Scenario['document']) => void,
): Set<string> {
  const types = new Set<Outcome['command']['type']>()
  const property = fc.property(plans, journeys, (plan, steps) => {
    const story = scenarioOf(plan)
    for (const step of steps) {
      const before = structuredClone(story.document)
      const outcome = take(story, step)
      if (outcome?.accepted !== accepted) continue
      types.add(outcome.command.type)
      check(story, before)
    }
  })
  fc.assert(property, {seed: 2, numRuns: 80, unbiased: true})
  return types
}

const COMMAND_TYPES = 10

function listOf(value: unknown): Record<string, unknown>[] {
  return Array.isArray(value) ? value : []
}

test('the trail only grows, each entry has its own key, and the last one matches the status', () => {
  const types = forEachCommand(true, ({document}, before) => {
    const [earlier, trail] = [listOf(before.statuses), listOf(document.statuses)]
    expect(trail.length).toBeGreaterThan(earlier.length)
    expect(isDeepStrictEqual(trail.slice(0, earlier.length), earlier)).toBe(true)
    expect(new Set(trail.map(({_key}) => _key)).size).toBe(trail.length)
    expect(trail.at(-1)?.statusSlug).toBe(document.status)
    expect([document.title, document.risky]).toEqual([before.title, before.risky])
  })
  expect(types.size).toBe(COMMAND_TYPES)
})

test('a refused command changes nothing', () => {
  const types = forEachCommand(false, ({document}, before) => {
    expect(isDeepStrictEqual(document, before)).toBe(true)
  })
  expect(types.size).toBe(COMMAND_TYPES)
})

test('every command leaves the tasks with nothing to repair', () => {
  const types = forEachCommand(true, ({situation}) => {
    expect(planTasks(situation)).toEqual({create: [], assign: [], cancel: []})
  })
  expect(types.size).toBe(COMMAND_TYPES)
})

test('a replay that goes on from the last comes to the same as one from the beginning, and leaves that one be', () => {
  const property = fc.property(plans, journeys, (plan, steps) => {
    const story = scenarioOf(plan)
    for (const step of steps) take(story, step)
    const {workflow, trail} = story.situation
    const cache = new WeakMap()
    const growing = trail.entries.map((_, at) => trail.entries.slice(0, at + 1))
    const trails = [[], ...growing, trail.entries.toSpliced(1, 1), ...growing.toReversed()]
    const cached = trails.map((entries) => roundOf(workflow, entries, undefined, cache))
    expect(
      isDeepStrictEqual(
        cached,
        trails.map((entries) => roundOf(workflow, entries)),
      ),
    ).toBe(true)
  })
  fc.assert(property, {seed: 3, numRuns: 40, unbiased: true})
})

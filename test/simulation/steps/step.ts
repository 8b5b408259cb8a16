import type {Trigger} from '../Server'
import type {Simulation} from '../Simulation'

/** Plain data, so that a history can be printed, shortened and replayed. One that does not apply does nothing. */
export interface Step {
  readonly do: string
  readonly who: string
  readonly page: string
  /** `draft`, or the name of a release. */
  readonly on: string
  /** Settles whatever else there is to choose. */
  readonly dice: number
  readonly trigger: Trigger
}

/** By name: how often each is taken, and what it does. It may resolve to a few words on what it chose. */
export type Steps = Record<
  string,
  readonly [weight: number, take: (simulation: Simulation, step: Step) => unknown]
>

export const pick = <Item>(items: readonly Item[], dice: number): Item => items[dice % items.length]

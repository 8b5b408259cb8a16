import {expect} from 'vitest'

import {describeFailure, historyOf, type Mode, play, shorten} from './history'

/** Each workflow, with and without a record and a publisher. */
const SEEDS = 12
/** Each workflow once more, with a second type that comes and goes. */
export const WITH_TWO_TYPES = [48, 49, 50]
/** With a publisher and without, where each page is a part of the other. */
export const WITH_PARTS = [122, 123]

/** Plays the first seeds and any `more`, and resolves to what happened how often. A fault fails the test, with its shortest history. */
export async function simulate(mode: Mode, ...more: number[]): Promise<Record<string, number>> {
  const totals: Record<string, number> = {}
  for (const seed of [...Array(SEEDS).keys(), ...more]) {
    const history = historyOf(mode, seed)
    const {fault, counts} = await play(history)
    if (fault) expect.fail(await describeFailure(await shorten(history)))
    for (const [what, count] of Object.entries(counts)) totals[what] = (totals[what] ?? 0) + count
  }
  return totals
}

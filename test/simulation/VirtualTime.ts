import {seeded} from '../engine/checker/randomPlan'

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** Takes over `Date`, `setTimeout` and `Math.random`, so that a year takes no time and repeats exactly. */
export class VirtualTime {
  now = Date.parse('2027-01-04T09:00:00Z')
  private timers: {at: number; fire: () => void}[] = []
  private readonly real = {Date, setTimeout, random: Math.random}

  constructor() {
    const now = () => this.now
    globalThis.Date = class extends this.real.Date {
      static now = now
      constructor(...given) {
        super(...(given.length > 0 ? given : [now()]))
      }
    }
    globalThis.setTimeout = (fire, ms = 0) => void this.timers.push({at: this.now + ms, fire})
    Math.random = seeded(0)
  }

  restore(): void {
    Object.assign(globalThis, {Date: this.real.Date, setTimeout: this.real.setTimeout})
    Math.random = this.real.random
  }

  /** Runs some work, and whatever it leaves running behind it. Time passes only while all of it waits. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    let isSettled = false
    const result = work()
    result.then(
      () => (isSettled = true),
      () => (isSettled = true),
    )
    for (;;) {
      await new Promise(setImmediate)
      const next = this.timers.sort((a, b) => a.at - b.at).shift()
      if (!next && isSettled) return result
      this.now = Math.max(this.now, next?.at ?? 0)
      next?.fire()
    }
  }
}

import {onTestFinished, vi} from 'vitest'

export const DAY = 86_400_000

/** Moves the clock of the product and of the lake on, until the end of the test. */
export function skip(ms: number): void {
  vi.useFakeTimers({toFake: ['Date'], now: Date.now() + ms, shouldAdvanceTime: true})
  onTestFinished(() => void vi.useRealTimers())
}

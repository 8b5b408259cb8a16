import {afterAll, afterEach, vi} from 'vitest'

// Each test runs hundreds of times here, so the product's pauses move the clock on and do not wait.
const {setTimeout: wait} = globalThis

vi.stubGlobal('setTimeout', (callback, ms, ...rest) => {
  if (ms < 40 || !new Error().stack.includes('store/api/failure.ts'))
    return wait(callback, ms, ...rest)
  vi.useFakeTimers({toFake: ['Date'], now: Date.now() + ms, shouldAdvanceTime: true})
  return wait(callback, 1)
})
afterEach(() => void vi.useRealTimers())
afterAll(() => void vi.unstubAllGlobals())

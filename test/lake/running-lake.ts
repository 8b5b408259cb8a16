import {afterAll, beforeEach} from 'vitest'

import {type Lake, startLake} from '../../dev-studio/lake'

/** A lake for the calling test file, emptied before each test. These tests work faster than any team, so it has rate limits only if asked. */
export async function runningLake({rateLimits = false} = {}): Promise<Lake> {
  const lake = await startLake({rateLimits})
  beforeEach(() => lake.reset())
  afterAll(() => lake.close())
  return lake
}

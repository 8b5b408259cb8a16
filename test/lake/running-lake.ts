import {afterAll, beforeEach} from 'vitest'

import {type Lake, startLake} from '../../dev-studio/lake'

/** A lake for the calling test file, emptied before each test. */
export async function runningLake(): Promise<Lake> {
  const lake = await startLake()
  beforeEach(() => lake.reset())
  afterAll(() => lake.close())
  return lake
}

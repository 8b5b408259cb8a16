import {defineConfig} from 'vitest/config'

import base from '../../vitest.config'

// Only the tests that are nearest to the code count. The checker and the simulation do not.
const NEAREST = {
  gates: [
    'test/engine/*.test.ts',
    'test/engine/{commands,content,gates,questions,trail}/*.test.ts',
  ],
  evidence: ['test/store/evidence/*.test.ts'],
  history: ['test/server/publisher/{guards,history}.test.ts'],
  publishing: [
    'test/server/publisher/publisher*.test.ts',
    'test/store/publishing/publishing.test.ts',
    'test/server/parts/publishing.test.ts',
    'test/store/parts/parts.test.ts',
  ],
  door: ['test/studio/door*.test.ts'],
}

export default defineConfig({
  ...base,
  test: {
    testTimeout: 30_000,
    isolate: false,
    setupFiles: ['test/mutation/hurry.ts'],
    include: NEAREST[process.env.PART ?? 'gates'],
  },
})

import {defineConfig} from 'vitest/config'

import {bundled} from '../../support/bundled'

// These take longer than `npm test` has.
export default defineConfig({
  plugins: [bundled(/\.check\.ts$/)],
  test: {include: ['test/engine/checker/*.check.ts']},
})

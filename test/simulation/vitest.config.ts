import {defineConfig} from 'vitest/config'

import base from '../../vitest.config'

// The planted faults take longer than `npm test` has.
export default defineConfig({...base, test: {include: ['test/simulation/faults.check.ts']}})

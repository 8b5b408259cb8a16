import {availableParallelism} from 'node:os'

import {defineConfig} from 'vitest/config'
import {BaseSequencer, type TestSpecification} from 'vitest/node'

import {bundled} from './test/support/bundled'

const MOCKS_A_MODULE = ['test/server/examples.test.ts']
const LONG = /test\/(?:engine\/checker|simulation)\/\w+\.test\.ts$/

/** Vitest takes a small file for a quick one, and would leave these to run alone at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({moduleId}: TestSpecification): number => Number(LONG.test(moduleId))
    return (await super.sort(files)).toSorted((a, b) => rank(b) - rank(a))
  }
}

export default defineConfig({
  plugins: [bundled(LONG)],
  resolve: {
    alias: [
      {
        find: /^sanity-plugin-workflows(?:\/(\w+))?$/,
        replacement: `${import.meta.dirname}/src/exports/$1`,
      },
    ],
  },
  test: {
    testTimeout: 30_000,
    // Some tests mostly wait for queries to catch up, which would leave a core idle.
    maxWorkers: availableParallelism() + 1,
    sequence: {sequencer: LongestFirst},
    execArgv: ['--max-semi-space-size=64'],
    // Loading the modules anew for each file would be a fifth of the time.
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: MOCKS_A_MODULE,
          isolate: false,
        },
      },
      {extends: true, test: {name: 'isolated', include: MOCKS_A_MODULE}},
    ],
  },
})

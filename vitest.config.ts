import {defineConfig} from 'vitest/config'

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^sanity-plugin-workflows(?:\/(\w+))?$/,
        replacement: `${import.meta.dirname}/src/exports/$1`,
      },
    ],
  },
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    testTimeout: 30_000,
    // By default a core is left idle, which on a small machine is half of them.
    maxWorkers: '100%',
  },
})

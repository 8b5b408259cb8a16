import {availableParallelism} from 'node:os'
import {join} from 'node:path'

import {defineConfig} from '@playwright/test'

import {chromiumLaunchOptions} from './harness/chromium'
import {OUTPUT} from './harness/folders'

/** A test's page is closed before V8's slowest compiler, or collecting garbage often, can pay off. */
const SHORT_LIVED = '--js-flags=--max-opt=2 --min-semi-space-size=64 --max-semi-space-size=64'

export default defineConfig({
  // The tests of `site` need the Studio that `npm run test:install` makes for them.
  // Those of `deployed` need one that updates itself.
  ...(process.env.TEST_OUTPUT === 'site'
    ? {testMatch: 'site/*.spec.ts'}
    : {
        testMatch: '**/*.spec.ts',
        testIgnore: ['site/*', ...(process.env.AUTO_UPDATES ? [] : ['deployed/*'])],
      }),
  outputDir: join(OUTPUT, 'results'),
  globalSetup: './harness/build-studio.ts',
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 4),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, since a busy machine is slow and a test that passes does not wait.
  timeout: 240_000,
  expect: {timeout: 60_000},
  use: {
    launchOptions: chromiumLaunchOptions(SHORT_LIVED),
    actionTimeout: 60_000,
    locale: 'en-US',
    timezoneId: 'UTC',
    viewport: {width: 1400, height: 800},
    screenshot: 'only-on-failure',
  },
})

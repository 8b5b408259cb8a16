import {join} from 'node:path'

import {defineConfig} from '@playwright/test'

import {chromiumLaunchOptions} from './harness/chromium'
import {OUTPUT} from './harness/folders'

export default defineConfig({
  testMatch: '**/*.spec.ts',
  outputDir: join(OUTPUT, 'results'),
  globalSetup: './harness/build-studio.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 60_000,
  expect: {timeout: 15_000},
  use: {
    launchOptions: chromiumLaunchOptions(),
    actionTimeout: 20_000,
    locale: 'en-US',
    timezoneId: 'UTC',
    viewport: {width: 1440, height: 900},
    screenshot: 'only-on-failure',
  },
})

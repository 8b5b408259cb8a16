import {
  type BrowserContext,
  type BrowserContextOptions,
  expect,
  type Page,
  test as base,
} from '@playwright/test'

import {type Lake, startLake} from '../../../dev-studio/lake'
import type {MemberKey} from '../../../dev-studio/lake/project/members'
import {STUDIO_DIST} from './folders'
import {logIn} from './log-in'
import {serveStudio} from './serve-studio'

export type OpenOptions = Pick<
  BrowserContextOptions,
  'colorScheme' | 'hasTouch' | 'viewport' | 'locale' | 'timezoneId'
> & {
  /** Runs before the page is asked for. */
  prepare?: (context: BrowserContext) => Promise<unknown>
}

/** Opens a Studio path in a new browser context, logged in as `user`. It does not wait for the app. */
export type Open = (user: MemberKey, path: string, options?: OpenOptions) => Promise<Page>

interface TestFixtures {
  /** Starts each test with an empty `production` dataset. */
  lake: Lake
  open: Open
  /** Uncaught errors in any opened page. They fail the test, unless it empties the list. */
  pageErrors: Error[]
}

interface WorkerFixtures {
  workerLake: Lake
  studioUrl: string
}

/** Studio's own complaints about the hosts outside loopback. */
const BLOCKED_HOST = /ERR_NAME_NOT_RESOLVED|Failed to fetch/

/* oxlint-disable no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern. */
/** Chromium logs it when a command races a keystroke's save, and is then decided again. */
const LOST_RACE = /status of 409/
/** Sanity 6 says goodbye on its presence socket after it has closed it. */
const LEFT_PAGE = /^WebSocket is already in CLOSING/

export const test = base.extend<TestFixtures, WorkerFixtures>({
  workerLake: [
    async ({}, provide) => {
      const lake = await startLake()
      await provide(lake)
      await lake.close()
    },
    {scope: 'worker'},
  ],

  studioUrl: [
    async ({}, provide) => {
      const server = await serveStudio(STUDIO_DIST)
      await provide(`http://localhost:${server.port}`)
      await server.close()
    },
    {scope: 'worker'},
  ],

  lake: async ({workerLake}, provide) => {
    workerLake.reset()
    await provide(workerLake)
  },

  pageErrors: async ({}, provide) => {
    const errors: Error[] = []
    await provide(errors)
    expect(
      errors.map((error) => error.stack || error.message),
      'uncaught errors in the page',
    ).toEqual([])
  },

  open: async ({browser, lake, studioUrl, pageErrors}, provide, {tags}) => {
    const contexts: BrowserContext[] = []
    await provide(async (user, path, {prepare, ...options} = {}) => {
      const context = await browser.newContext({
        baseURL: studioUrl,
        reducedMotion: 'reduce',
        ...options,
      })
      contexts.push(context)
      context.on('weberror', (event) => pageErrors.push(event.error()))
      context.on('console', (message) => {
        // The tests that run in fresh Studios inject no faults, so nothing should be logged.
        const isError =
          message.type() === 'error' &&
          ![BLOCKED_HOST, LOST_RACE, LEFT_PAGE].some((kind) => kind.test(message.text()))
        // A contributor may not read a live copy's history, which Studio asks for all the same.
        const isHistory =
          /status of 403/.test(message.text()) && message.location().url.includes('/data/history/')
        if (isError && !isHistory && tags.includes('@install'))
          pageErrors.push(new Error(message.text()))
      })
      await logIn(context, lake, user)
      await prepare?.(context)
      const page = await context.newPage()
      await page.goto(path, {waitUntil: 'commit'})
      return page
    })
    await Promise.all(contexts.map((context) => context.close()))
  },
})

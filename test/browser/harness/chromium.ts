import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'

import type {LaunchOptions} from '@playwright/test'

/** The shell makes no window for each context, which saves a quarter of a short test's time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
]

export function chromiumLaunchOptions(...args: string[]): LaunchOptions {
  return {
    // With none found, Playwright falls back to a browser from `playwright install`.
    executablePath: process.env.CHROMIUM_PATH || findOnPath(),
    args: [
      '--disable-background-networking',
      '--no-proxy-server',
      // Emulating a GPU costs more than it saves.
      '--disable-gpu',
      // Blocks all but loopback, IP addresses included. Playwright's `route()` could too, but it
      // turns the HTTP cache off and sends every request through the test process.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1',
      ...args,
    ],
  }
}

function findOnPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? []
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))).find(
    existsSync,
  )
}

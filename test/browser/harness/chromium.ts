import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'

import type {LaunchOptions} from '@playwright/test'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

export function chromiumLaunchOptions(): LaunchOptions {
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
    ],
  }
}

function findOnPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? []
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))).find(
    existsSync,
  )
}

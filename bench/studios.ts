import {execFileSync} from 'node:child_process'
import {rm} from 'node:fs/promises'
import {join} from 'node:path'

import {chromium, type Page} from '@playwright/test'

import {type Lake, type SeedDocument, startLake} from '../dev-studio/lake'
import {bundleStudio} from '../test/browser/harness/bundle-studio'
import {chromiumLaunchOptions} from '../test/browser/harness/chromium'
import {logIn} from '../test/browser/harness/log-in'
import {serveStudio} from '../test/browser/harness/serve-studio'

export type Variant = 'none' | 'ours' | 'declared' | 'rival'

export const RIVAL = join(import.meta.dirname, 'studios/rival')

export interface Visit {
  readonly page: Page
  readonly lake: Lake
  /** The time that the page's main thread has been busy so far, less Playwright's own commands. */
  busyMs(): Promise<number>
  /** Stops the page's process until the answer is called. */
  suspend(): () => void
}

export interface Studios {
  visit<Result>(
    variant: Variant,
    /** Without it, the lake stays as it is. */
    content: readonly SeedDocument[] | undefined,
    path: string,
    work: (visit: Visit) => Promise<Result>,
  ): Promise<Result>
  close(): Promise<void>
}

export async function installRival(): Promise<void> {
  const flags = ['--legacy-peer-deps', '--no-package-lock', '--ignore-scripts', '--silent']
  execFileSync('npm', ['install', ...flags], {cwd: RIVAL, stdio: 'inherit'})
  // In a real Studio it would share these with Sanity.
  for (const name of ['@sanity/ui', '@sanity/icons', 'rxjs']) {
    await rm(join(RIVAL, 'node_modules', name), {recursive: true, force: true})
  }
}

export async function startStudios(): Promise<Studios> {
  const browser = await chromium.launch(chromiumLaunchOptions())
  const lake = await startLake()
  const distOf = (variant: Variant): string => join(import.meta.dirname, '.output', variant)
  const built = new Set<Variant>()
  const browserTools = await browser.newBrowserCDPSession()
  const renderers = async (): Promise<number[]> => {
    const {processInfo} = await browserTools.send('SystemInfo.getProcessInfo')
    return processInfo.filter(({type}) => type === 'renderer').map(({id}) => id)
  }

  return {
    async visit(variant, content, path, work) {
      if (content) lake.reset()
      lake.seed(content ?? [])
      if (!built.has(variant))
        await bundleStudio(join(import.meta.dirname, 'studios', variant), distOf(variant), {
          isBuilt: true,
        })
      built.add(variant)
      const server = await serveStudio(distOf(variant))
      const others = await renderers()
      const context = await browser.newContext({
        viewport: {width: 1400, height: 800},
        reducedMotion: 'reduce',
      })
      try {
        await logIn(context, lake, 'eddie', {showsDetails: false})
        const page = await context.newPage()
        page.setDefaultTimeout(300_000)
        const devTools = await context.newCDPSession(page)
        await devTools.send('Performance.enable', {timeDomain: 'threadTicks'})
        await page.goto(`http://localhost:${server.port}${path}`)
        const busyMs = async (): Promise<number> => {
          const {metrics} = await devTools.send('Performance.getMetrics')
          const seconds = (metric: string): number =>
            metrics.find(({name}) => name === metric)?.value ?? Number.NaN
          return (seconds('TaskDuration') - seconds('DevToolsCommandDuration')) * 1000
        }
        const own = (await renderers()).filter((id) => !others.includes(id))
        return await work({page, lake, busyMs, suspend: () => suspend(own)})
      } finally {
        await context.close()
        await server.close()
      }
    },
    async close() {
      await browser.close()
      await lake.close()
    },
  }
}

function suspend(processIds: readonly number[]): () => void {
  if (processIds.length === 0) throw new Error('The page has no process of its own to stop')
  for (const id of processIds) process.kill(id, 'SIGSTOP')
  return () => processIds.forEach((id) => process.kill(id, 'SIGCONT'))
}

/** Waits until the page has all but stopped working. */
export async function settled({page, busyMs}: Visit): Promise<void> {
  for (
    let last = -Infinity, now = await busyMs();
    now - last > 30;
    last = now, now = await busyMs()
  ) {
    await page.waitForTimeout(1000)
  }
}

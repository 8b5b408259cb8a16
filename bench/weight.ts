import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {mkdtemp, rm, writeFile} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {gzipSync} from 'node:zlib'

import {chromium, type Locator} from '@playwright/test'

import {startLake} from '../dev-studio/lake'
import {chromiumLaunchOptions} from '../test/browser/harness/chromium'
import {logIn} from '../test/browser/harness/log-in'
import {serveStudio} from '../test/browser/harness/serve-studio'
import {installStudio, pack, versionsIn} from '../test/install/studio'
import {story, WORKFLOW} from './content'
import {firstLoadBytes} from './first-load'
import {sum} from './statistics'

/** The gzipped JavaScript that Chromium fetches from a real Sanity 6 build, with the plugin less without. */
export async function weight(): Promise<void> {
  const work = await mkdtemp(join(tmpdir(), 'workflows-weight-'))
  const [browser, lake] = [await chromium.launch(chromiumLaunchOptions()), await startLake()]
  try {
    const studio = await installStudio(join(work, 'studio'), 6, await pack(work))
    lake.seed([WORKFLOW, ...story('ours', 1)])
    const measure = async (plugin: string): Promise<number[]> => {
      await writeFile(join(studio.folder, 'sanity.config.ts'), configWith(plugin))
      await studio.exec('sanity', 'build', '--yes')
      const dist = join(studio.folder, 'dist')
      const [server, context] = [await serveStudio(dist), await browser.newContext()]
      const fetched = new Set<string>()
      context.on('request', (request) => fetched.add(new URL(request.url()).pathname))
      await logIn(context, lake, 'eddie', {showsDetails: false})
      const page = await context.newPage()
      const bytesOnce = async (shown: Locator): Promise<number> => {
        await shown.waitFor()
        await page.waitForTimeout(3000)
        const scripts = [...fetched].filter((path) => /^\/static\/.*\.m?js$/.test(path))
        return sum(scripts.map((path) => gzipSync(readFileSync(join(dist, path))).length))
      }
      await page.goto(`http://localhost:${server.port}/structure/feature`)
      const link = page.getByRole('link', {name: 'Story 1'})
      const firstLoad = await bytesOnce(link)
      await link.click()
      const withDocument = await bytesOnce(page.locator('input#title'))
      await context.close()
      await server.close()
      return [firstLoad, withDocument]
    }
    const [without, including] = [await measure(''), await measure('workflowsPlugin()')]
    const added = (at: number): number =>
      (including[at] ?? Number.NaN) - (without[at] ?? Number.NaN)
    console.log(`Bytes added to ${await versionsIn(studio)}`)
    const estimate = await firstLoadBytes()
    console.table({
      'first load': added(0),
      "CI's estimate of it": estimate,
      'with a document open': added(1),
    })
    assert(estimate >= added(0), 'The estimate in first-load.ts is too kind')
  } finally {
    await Promise.all([browser.close(), lake.close(), rm(work, {recursive: true, force: true})])
  }
}

function configWith(plugin: string): string {
  return `
    import {defineConfig} from 'sanity'
    import {structureTool} from 'sanity/structure'
    ${plugin && "import {workflowsPlugin} from 'sanity-plugin-workflows'"}
    import {testConnection} from './connection'
    import {types} from './types'
    export default defineConfig({...testConnection(), plugins: [structureTool(), ${plugin}], schema: {types}})`
}

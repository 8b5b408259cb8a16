import {once} from 'node:events'
import {existsSync} from 'node:fs'
import {join} from 'node:path'

import {spawnSanity} from '../../../dev-studio/sanity-command'
import {buildAutoUpdating} from './auto-updating'
import {bundleStudio} from './bundle-studio'
import {STUDIO_DIST, STUDIO_SOURCE} from './folders'

/** Playwright's global setup. */
export default async function buildStudio(): Promise<void> {
  if (process.env.SKIP_BUILD === '1' || process.env.STUDIO_DIST) {
    if (existsSync(join(STUDIO_DIST, 'index.html'))) return
    throw new Error(`${STUDIO_DIST} holds no built Studio. Run without SKIP_BUILD and STUDIO_DIST.`)
  }

  if (process.env.QUICK_BUILD === '1') return bundleStudio(STUDIO_SOURCE, STUDIO_DIST)

  if (process.env.AUTO_UPDATES === '1') return buildAutoUpdating(STUDIO_SOURCE, STUDIO_DIST, sanity)

  // Minifying costs a few seconds here and saves over a second on every page load.
  await sanity(['build', STUDIO_DIST, '--yes', '--minify', '--no-source-maps'])
}

async function sanity(args: string[], env = {}): Promise<void> {
  const build = spawnSanity(args, {cwd: STUDIO_SOURCE, stdio: 'inherit', env})
  await once(build, 'exit')
  if (build.exitCode !== 0) throw new Error('The test Studio did not build.')
}

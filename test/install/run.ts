import assert from 'node:assert/strict'
import {existsSync} from 'node:fs'
import {mkdir, mkdtemp, rm, writeFile} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'

import {BUDGET_BYTES, firstLoadBytes} from '../../bench/first-load'
import {buildAutoUpdating} from '../browser/harness/auto-updating'
import {actionTypesIn} from '../support/actionTypes'
import {followGettingStarted} from './gettingStarted'
import {checkServer} from './server'
import {ROOT, run} from './shell'
import {checkTypes, installSite, installStudio, pack, versionsIn} from './studio'

const {values: flags} = parseArgs({
  options: {
    /** The majors on which to run every browser test, and not only those tagged `@install`. */
    'all-tests': {type: 'string', multiple: true, default: []},
    /** Leaves the tests that are tagged `@install` to the other major. */
    'once': {type: 'boolean'},
    'keep': {type: 'boolean'},
  },
})

const work = await mkdtemp(join(tmpdir(), 'workflows-install-'))
try {
  const tarball = await pack(work)
  await checkPackage(tarball)
  const [studios] = await Promise.all([
    Promise.all([...[5, 6].map((major) => prepareStudio(major, tarball)), prepareSite(tarball)]),
    installFromGit(),
    checkServer(join(work, 'server'), tarball),
  ])
  // One at a time, and after the builds: a browser test on a busy machine is a flaky one.
  for (const {tests, env, versions} of studios) {
    console.log(
      `${versions}\n${await run(ROOT, ['npm', 'run', 'test:browser', '--', ...tests], env)}`,
    )
  }
  await followGettingStarted(join(work, 'sanity-5'), tarball)
  console.log('Followed docs/getting-started')
} finally {
  if (flags.keep) console.log(`Kept ${work}`)
  else await rm(work, {recursive: true, force: true})
}

async function checkPackage(tarball: string): Promise<void> {
  await run(ROOT, ['npx', 'publint', '--strict', tarball])

  const bytes = await firstLoadBytes()
  console.log(`First load: ${bytes} of ${BUDGET_BYTES} bytes`)
  assert(bytes <= BUDGET_BYTES, "The plugin adds too much to Studio's first load")
}

/** A major is tried as it is deployed, updating itself. With `--all-tests` it is built in one piece instead. */
async function prepareStudio(major: number, tarball: string) {
  const name = `sanity-${major}`
  const studio = await installStudio(join(work, name), major, tarball)
  assert.deepEqual(
    actionTypesIn(studio.folder).unknown,
    [],
    `${name} has actions that the door lacks`,
  )
  const env = {STUDIO_DIST: join(studio.folder, 'dist'), TEST_OUTPUT: name}
  const runsAll = flags['all-tests'].includes(String(major))
  if (runsAll) await studio.exec('sanity', 'build', '--yes')
  else
    await buildAutoUpdating(studio.folder, env.STUDIO_DIST, (args, more) =>
      studio.execWith(more, 'sanity', ...args),
    )
  await checkTypes(studio)
  const versions = await versionsIn(studio)
  if (runsAll) return {tests: flags.once ? ['--grep-invert', '@install'] : [], env, versions}
  return {
    tests: ['--grep', '@install|@deployed'],
    env: {...env, AUTO_UPDATES: '1'},
    versions: `${versions}, with auto-updates`,
  }
}

async function prepareSite(tarball: string) {
  const site = await installSite(join(work, 'site'), tarball)
  await site.exec('sanity', 'build', '--yes')
  return {
    tests: [],
    env: {STUDIO_DIST: join(site.folder, 'dist'), TEST_OUTPUT: 'site'},
    versions: `${await versionsIn(site)}, by pnpm, with other plugins`,
  }
}

/** Into a project with no React and no Studio, where the Node entry points have to load. */
async function installFromGit(): Promise<void> {
  const folder = join(work, 'script')
  await mkdir(folder)
  await writeFile(join(folder, 'package.json'), '{"type": "module"}')
  await run(folder, ['npm', 'install', '--no-audit', '--no-fund', `git+${pathToFileURL(ROOT)}`])
  assert(!existsSync(join(folder, 'node_modules/sanity')), 'Studio was installed for a script')
  // The board's libraries bring React along. With it gone, any import of it would fail.
  await rm(join(folder, 'node_modules/react'), {recursive: true})
  const script = `
    import {decide} from 'sanity-plugin-workflows/engine'
    import {createWorkflowNotifier} from 'sanity-plugin-workflows/server'
    console.log(typeof decide, typeof createWorkflowNotifier)`
  await writeFile(join(folder, 'script.js'), script)
  assert.equal(await run(folder, ['node', 'script.js']), 'function function\n')
  const example = join(ROOT, 'docs/examples/simple-review.ndjson')
  assert.match(
    await run(folder, [
      'npx',
      '--no',
      '--',
      'sanity-plugin-workflows',
      'doctor',
      '--file',
      example,
    ]),
    /^ok .* Valid/,
  )
}

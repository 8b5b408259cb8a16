import assert from 'node:assert/strict'
import {existsSync} from 'node:fs'
import {mkdir, mkdtemp, rm, writeFile} from 'node:fs/promises'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseArgs} from 'node:util'

import {BUDGET_BYTES, firstLoadBytes} from '../../bench/first-load'
import {ROOT, run} from './shell'
import {checkTypes, installSite, installStudio, pack, versionsIn} from './studio'

const {values: flags} = parseArgs({
  options: {
    /** The majors on which to run every browser test, and not only those tagged `@install`. */
    'all-tests': {type: 'string', multiple: true, default: []},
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
  ])
  // One at a time, and after the builds: a browser test on a busy machine is a flaky one.
  for (const {name, tests, folder, versions} of studios) {
    const env = {STUDIO_DIST: join(folder, 'dist'), TEST_OUTPUT: name}
    console.log(
      `${versions}\n${await run(ROOT, ['npm', 'run', 'test:browser', '--', ...tests], env)}`,
    )
  }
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

async function prepareStudio(major: number, tarball: string) {
  const studio = await installStudio(join(work, `sanity-${major}`), major, tarball)
  await studio.exec('sanity', 'build', '--yes')
  await checkTypes(studio)
  const tests = flags['all-tests'].includes(String(major)) ? [] : ['--grep', '@install']
  return {name: `sanity-${major}`, tests, folder: studio.folder, versions: await versionsIn(studio)}
}

async function prepareSite(tarball: string) {
  const site = await installSite(join(work, 'site'), tarball)
  await site.exec('sanity', 'build', '--yes')
  return {
    name: 'site',
    tests: [],
    folder: site.folder,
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

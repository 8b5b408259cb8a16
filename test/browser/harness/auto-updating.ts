import {once} from 'node:events'
import {readFile, writeFile} from 'node:fs/promises'
import {createServer} from 'node:http'
import {createRequire} from 'node:module'
import {join} from 'node:path'

import {build, type Plugin} from 'esbuild'

import {listenOnLoopback} from '../../../dev-studio/lake/http/listen-on-loopback'

/** Stands for the CDN in a built page. The Studio's own server takes its place. */
export const MODULES_HOST = 'http://modules.localhost'

const ENTRIES = ['index', 'structure', 'router', 'presentation', '_singletons']
/** The CLI bundles these apart, so that Studio and the site share them. */
const SHARED = /^(?:react|react-dom|styled-components)(?:\/|$)/

/**
 * A Studio as it is deployed. Sanity's CLI builds it with auto-updates on, and so leaves `sanity` to
 * an import map. That is then bundled apart, with a client of its own, as Sanity's CDN has it.
 */
export async function buildAutoUpdating(
  project: string,
  destination: string,
  sanity: (args: string[], env: Record<string, string>) => Promise<unknown>,
): Promise<void> {
  const {version} = createRequire(join(project, 'package.json'))('sanity/package.json')
  // The CLI asks the CDN which version it would serve.
  const cdn = createServer((_, response) =>
    response.writeHead(200, {'x-resolved-version': version}).end(),
  )
  const host = `http://127.0.0.1:${await listenOnLoopback(cdn, 0)}`
  try {
    await sanity(['build', destination, '--yes'], {AUTO_UPDATES: '1', SANITY_MODULES_HOST: host})
  } finally {
    await once(cdn.close(), 'close')
  }

  const page = join(destination, 'index.html')
  const html = await readFile(page, 'utf8')
  if (!html.includes(host)) throw new Error('The CLI built this Studio with auto-updates off.')
  await writeFile(page, html.replaceAll(host, MODULES_HOST))

  await build({
    absWorkingDir: project,
    entryPoints: ENTRIES.map((out) => ({in: out === 'index' ? 'sanity' : `sanity/${out}`, out})),
    outdir: join(destination, 'modules'),
    publicPath: '/modules',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    define: {'process.env.NODE_ENV': '"production"', 'process.env': '{}'},
    plugins: [leaveShared],
    logLevel: 'error',
  })
  const versions = JSON.stringify({packageVersion: version, latest: version})
  await writeFile(join(destination, 'modules/version.json'), versions)
}

/** The file that the CDN would answer a path with, if it is one of the CDN's. Studio also asks it for its version. */
export function moduleFileOf(path: string, accept = ''): string | undefined {
  const [match, name = 'index'] = /^\/v1\/modules\/sanity\/.*\/t\d+(?:\/(.+))?$/.exec(path) ?? []
  if (match && accept.includes('json')) return '/modules/version.json'
  return match && `/modules/${name.endsWith('.css') ? name : `${name}.js`}`
}

/** A browser has no `require`, so CommonJS gets the shared libraries through a module in between. */
const leaveShared: Plugin = {
  name: 'leave-shared',
  setup(bundler) {
    bundler.onResolve({filter: SHARED}, ({path, kind}) =>
      kind === 'require-call' ? {path, namespace: 'shared'} : {path, external: true},
    )
    bundler.onLoad({filter: /./, namespace: 'shared'}, ({path}) => ({
      contents: `export * from '${path}'`,
    }))
  },
}

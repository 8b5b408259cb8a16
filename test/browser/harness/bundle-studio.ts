import {rm, writeFile} from 'node:fs/promises'
import {join} from 'node:path'

import {build} from 'esbuild'

const ENTRY = `
import {renderStudio} from 'sanity'
import config from './sanity.config'
renderStudio(document.getElementById('sanity'), config, {reactStrictMode: false, basePath: '/'})
`

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>html, body, #sanity {height: 100%; margin: 0; -webkit-font-smoothing: antialiased}</style>
<div id="sanity"></div>
<script type="module" src="/static/studio.js"></script>
</html>
`

interface BundleOptions {
  readonly env?: Record<string, string>
  /** Takes the plugin from `dist`, in the chunks that it ships in, and not from its source. */
  readonly isBuilt?: boolean
}

/** The same Studio as `sanity build` makes, bundled by esbuild in a fraction of the time. */
export async function bundleStudio(
  source: string,
  destination: string,
  {env = {}, isBuilt}: BundleOptions = {},
): Promise<void> {
  await rm(destination, {recursive: true, force: true})
  await build({
    stdin: {contents: ENTRY, resolveDir: source},
    outdir: join(destination, 'static'),
    entryNames: 'studio',
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    jsx: 'automatic',
    // Without the `paths` of tsconfig.json, the package's name leads to its `exports`.
    tsconfigRaw: isBuilt ? {} : undefined,
    define: {'process.env.NODE_ENV': '"production"', 'process.env': JSON.stringify(env)},
    logLevel: 'error',
  })
  await writeFile(join(destination, 'index.html'), PAGE)
}

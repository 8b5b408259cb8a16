import {join} from 'node:path'
import {gzipSync} from 'node:zlib'

import {build} from 'esbuild'

export const BUDGET_BYTES = 30_000

const ROOT = join(import.meta.dirname, '..')
/** What every Studio has loaded anyway. All else that a plugin imports counts against it. */
const STUDIO = ['sanity', 'react', 'react-dom', 'rxjs', 'styled-components', '@sanity/ui', '@sanity/icons']

/** The minified, gzipped size of what a plugin's entry imports statically. Lazy chunks are left out. */
export async function firstLoadBytes(entry = "export * from './dist/index.js'", resolveDir = ROOT): Promise<number> {
  const {metafile, outputFiles} = await build({
    stdin: {contents: entry, resolveDir},
    absWorkingDir: ROOT,
    outdir: 'out',
    external: STUDIO.flatMap((name) => [name, `${name}/*`]),
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    metafile: true,
    write: false,
  })
  const loaded = new Set(['out/stdin.js'])
  for (const file of loaded) {
    for (const {path, kind, external} of metafile.outputs[file]?.imports ?? []) {
      if (kind === 'import-statement' && !external) loaded.add(path)
    }
  }
  // As one file: Studio's build puts what loads together in one chunk.
  const code = outputFiles.filter(({path}) => [...loaded].some((file) => path === join(ROOT, file)))
  return gzipSync(code.map(({text}) => text).join('')).length
}

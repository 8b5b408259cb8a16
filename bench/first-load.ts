import {join} from 'node:path'
import {gzipSync} from 'node:zlib'

import {build} from 'vite'

export const BUDGET_BYTES = 20_000

const ROOT = join(import.meta.dirname, '..')
/** What every Studio has loaded anyway. All else that a plugin imports counts against it. */
const STUDIO = /^(?:sanity|react|react-dom|rxjs|styled-components|@sanity\/(?:ui|icons))(?:\/|$)/

/**
 * The minified, gzipped size of what the plugin's entry imports statically. It is bundled by Vite, as
 * `sanity build` does it, so a module that lazy chunks share counts in full.
 */
export async function firstLoadBytes(): Promise<number> {
  const input = join(ROOT, 'dist/index.js')
  const result = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: false,
      rollupOptions: {input, external: STUDIO, preserveEntrySignatures: 'allow-extension'},
    },
  })
  const files = [result].flat().flatMap((bundle) => ('output' in bundle ? bundle.output : []))
  const chunks = files.filter((file) => file.type === 'chunk')
  const loaded = new Set(chunks.filter(({isEntry}) => isEntry))
  for (const {imports} of loaded) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk)
  }
  if (loaded.size === 0) throw new Error(`${input} gave no bundle`)
  return [...loaded].reduce((bytes, {code}) => bytes + gzipSync(code).length, 0)
}

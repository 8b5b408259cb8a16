import {join} from 'node:path'
import {gzipSync} from 'node:zlib'

import {build} from 'vite'

export const BUDGET_BYTES = 20_000

const ROOT = join(import.meta.dirname, '..')
/** What every Studio has loaded anyway. All else that a plugin imports counts against it. */
const STUDIO =
  /^(?:sanity|react|react-dom|rxjs|styled-components|@sanity\/(?:ui|icons|client$))(?:\/|$)/
/** Chunks that the plugin asks for as soon as Studio is drawn, so that they are lazy in name only. */
const AT_ONCE = /^otherWays-/
/**
 * In a real build, Studio's own chunks also have to export what the plugin's use, and keep what only
 * the plugin needs. The benchmark `weight` fails if this no longer covers that.
 */
const STUDIO_GROWS_BYTES = 500

/**
 * An upper estimate of the gzipped JavaScript that the plugin adds to Studio's first load. It is
 * bundled by Vite, as `sanity build` does it, so a module that lazy chunks share counts in full.
 */
export async function firstLoadBytes(): Promise<number> {
  const input = join(ROOT, 'dist/index.js')
  const result = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      modulePreload: {polyfill: false},
      rollupOptions: {input, external: STUDIO, preserveEntrySignatures: 'allow-extension'},
    },
  })
  const files = [result].flat().flatMap((bundle) => ('output' in bundle ? bundle.output : []))
  const chunks = files.filter((file) => file.type === 'chunk')
  const loaded = new Set(chunks.filter(({isEntry, name}) => isEntry || AT_ONCE.test(name)))
  for (const {imports} of loaded) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk)
  }
  if (loaded.size === 0) throw new Error(`${input} gave no bundle`)
  return [...loaded].reduce((bytes, {code}) => bytes + gzipSync(code).length, STUDIO_GROWS_BYTES)
}

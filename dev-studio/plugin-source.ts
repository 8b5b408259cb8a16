import {fileURLToPath} from 'node:url'

const entryPoints = fileURLToPath(new URL('../src/exports', import.meta.url))

/** Vite aliases that resolve the package's name to its source, so that edits reload at once. */
export const pluginSourceAliases = [
  {find: /^sanity-plugin-workflows$/, replacement: `${entryPoints}/index.ts`},
  {find: /^sanity-plugin-workflows\/(.+)$/, replacement: `${entryPoints}/$1.ts`},
]

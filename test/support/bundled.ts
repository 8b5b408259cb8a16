import {resolve} from 'node:path'

import {build} from 'esbuild'
import type {Plugin} from 'vite'

/** Vitest reaches each import through a getter, which slows tests that make millions of calls. These load as one file. */
export function bundled(files: RegExp): Plugin {
  return {
    name: 'bundled-tests',
    enforce: 'pre',
    async load(id) {
      if (!files.test(id)) return undefined
      const {outputFiles, metafile} = await build({
        entryPoints: [id],
        outfile: id.replace(/\.ts$/, '.js'),
        bundle: true,
        write: false,
        format: 'esm',
        platform: 'node',
        packages: 'external',
        sourcemap: 'external',
        metafile: true,
      })
      for (const input of Object.keys(metafile.inputs)) this.addWatchFile(resolve(input))
      const [map, code] = outputFiles.map(({text}) => text)
      return {code, map}
    },
  }
}

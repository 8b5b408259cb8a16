import {defineConfig} from '@sanity/pkg-utils'

import {manualChunks} from './package.chunks'

export default defineConfig({
  tsconfig: 'tsconfig.dist.json',
  bundles: [{source: './src/cli/cli.ts', import: './dist/cli.js', runtime: 'node'}],
  dts: 'rolldown',
  extract: {enabled: false},
  // The code is not minified, so a stack trace names its functions. Maps would triple the package.
  sourcemap: false,
  rollup: {
    // The command line is built apart, into the same folder, and its chunks would overwrite their namesakes.
    hashChunkFileNames: true,
    output: {manualChunks, onlyExplicitManualChunks: true},
  },
  // Sanity 5 and 6 ship different majors of these, and the plugin has to use its Studio's own copy.
  strictOptions: {
    noRxjsPeerDependency: 'off',
    noSanityClientPeerDependency: 'off',
    noSanityIconsPeerDependency: 'off',
    noSanityUiPeerDependency: 'off',
  },
})

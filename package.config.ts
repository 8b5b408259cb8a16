import {defineConfig} from '@sanity/pkg-utils'

export default defineConfig({
  tsconfig: 'tsconfig.dist.json',
  bundles: [{source: './src/doctor/doctor.ts', import: './dist/doctor.js', runtime: 'node'}],
  dts: 'rolldown',
  extract: {enabled: false},
  // Sanity 5 and 6 ship different majors of these, and the plugin has to use its Studio's own copy.
  strictOptions: {
    noRxjsPeerDependency: 'off',
    noSanityClientPeerDependency: 'off',
    noSanityIconsPeerDependency: 'off',
    noSanityUiPeerDependency: 'off',
  },
})

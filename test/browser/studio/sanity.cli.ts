import {defineCliConfig} from 'sanity/cli'

import {pluginSourceAliases} from '../../../dev-studio/plugin-source'

export default defineCliConfig({
  deployment: {autoUpdates: process.env.AUTO_UPDATES === '1'},
  vite: {
    resolve: {alias: pluginSourceAliases},
    // Tree shaking takes much of the build's time, and no test depends on it.
    build: {reportCompressedSize: false, rollupOptions: {treeshake: false}},
  },
})

import {join} from 'node:path'

import {defineCliConfig} from 'sanity/cli'

import {pluginSourceAliases} from './plugin-source'

export default defineCliConfig({
  deployment: {autoUpdates: false},
  vite: {
    resolve: {alias: pluginSourceAliases},
    // Without this Vite finds the imports of lazy chunks late, and reloads the page under the editor.
    optimizeDeps: {
      entries: ['sanity.config.ts', '.sanity/runtime/app.js'].map((file) =>
        join(import.meta.dirname, file),
      ),
    },
    server: {open: process.env.OPEN_STUDIO === '1', strictPort: true},
  },
})

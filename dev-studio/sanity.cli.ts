import {defineCliConfig} from 'sanity/cli'

import {pluginSourceAliases} from './plugin-source'

export default defineCliConfig({
  deployment: {autoUpdates: false},
  vite: {
    resolve: {alias: pluginSourceAliases},
    server: {open: process.env.OPEN_STUDIO === '1', strictPort: true},
  },
})

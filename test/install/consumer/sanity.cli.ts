import {defineCliConfig} from 'sanity/cli'

declare const process: {env: Record<string, string | undefined>}

export default defineCliConfig({
  deployment: {autoUpdates: process.env.AUTO_UPDATES === '1'},
  typegen: {path: './queries/*.ts', generates: './sanity.types.ts'},
})

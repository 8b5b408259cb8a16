import {defineCliConfig} from 'sanity/cli'

export default defineCliConfig({
  deployment: {autoUpdates: false},
  typegen: {path: './queries/*.ts', generates: './sanity.types.ts'},
})

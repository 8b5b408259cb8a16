import {defineConfig} from 'sanity'
import {workflowsPlugin} from 'sanity-plugin-workflows'
import {structureTool} from 'sanity/structure'

import {connection} from './connection'
import {types} from './schema'

export default defineConfig({
  ...connection(),
  title: 'Newsroom',
  plugins: [structureTool(), workflowsPlugin()],
  schema: {types},
})

import {defineConfig, defineField, defineType} from 'sanity'
import {structureTool} from 'sanity/structure'

import {testConnection} from './connection'

const article = defineType({
  name: 'article',
  type: 'document',
  fields: [defineField({name: 'title', type: 'string'})],
})

export default defineConfig([
  {
    ...testConnection(),
    name: 'default',
    basePath: '/default',
    plugins: [structureTool()],
    schema: {types: [article]},
  },
  {
    // Without the plugin: the lake's own browser tests run here.
    ...testConnection('plain'),
    name: 'plain',
    basePath: '/plain',
    plugins: [structureTool()],
    schema: {types: [article]},
  },
])
